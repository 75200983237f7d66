package org.tauscope.ui.internal.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.tauscope.ui.internal.Ui;
import org.tauscope.xppaut.OdeImporter;

/**
 * Opens specs from anywhere on the disk.
 *
 * <p>Problem markers need a workspace resource, so each file is linked into one project that the
 * user never sees, under virtual folders that mirror its path. Nothing is written beside the file.
 */
public final class SpecFiles {
  private static final String PROJECT = "Files";
  private static final String CONTENT_TYPE = "org.tauscope.ui.editor.spec";
  private static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  private SpecFiles() {}

  /** Keeps the links in step with files that other programs change. Call once, at the start. */
  public static void prepare() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(new Encodings(), IResourceChangeEvent.POST_CHANGE);
  }

  /** Opens a file by the name that the user gave. */
  public static void open(String name) {
    try {
      open(Path.of(name));
    } catch (InvalidPathException e) {
      Ui.refuse("Cannot open " + name + ".", e);
    }
  }

  /**
   * Opens a file in the editor, or tells the user why that is impossible. An XPPAUT model is
   * offered for import instead.
   */
  public static Optional<IEditorPart> open(Path path) {
    try {
      Path real = path.toRealPath();
      if (Files.isDirectory(real)) {
        throw new IOException("It is a folder.");
      }
      if (OdeImporter.isModel(real)) {
        ImportHandler.ask(real.toString());
        return Optional.empty();
      }
      treatAsSpec(String.valueOf(real.getFileName()));
      IEditorPart editor = IDE.openEditor(Ui.page().orElseThrow(), link(real), EDITOR);
      RecentFiles.add(real);
      return Optional.ofNullable(editor);
    } catch (IOException | CoreException e) {
      Ui.refuse("Cannot open " + path + ".", e);
      return Optional.empty();
    }
  }

  /** Returns where on the disk an editor's file lies. */
  public static Optional<Path> location(IEditorInput input) {
    return Optional.ofNullable(ResourceUtil.getFile(input))
        .map(IFile::getLocation)
        .map(IPath::toPath);
  }

  /** Closes the restored editors whose files were removed while the workbench was not running. */
  public static void closeMissing() {
    IWorkbenchPage page = Ui.page().orElseThrow();
    for (IEditorReference editor : page.getEditorReferences()) {
      try {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        if (file != null && location(editor.getEditorInput()).filter(Files::exists).isPresent()) {
          file.refreshLocal(IResource.DEPTH_ZERO, null);
        } else {
          page.closeEditors(new IEditorReference[] {editor}, false);
        }
      } catch (CoreException e) {
        page.closeEditors(new IEditorReference[] {editor}, false);
      }
    }
  }

  /** Makes sure that the next editor of a file that was just rewritten shows the new text. */
  static void close(Path path) {
    IWorkbenchPage page = Ui.page().orElseThrow();
    for (IEditorReference reference : page.getEditorReferences()) {
      IEditorPart editor = reference.getEditor(true);
      if (editor != null && location(editor.getEditorInput()).equals(Optional.of(path))) {
        page.closeEditor(editor, false);
      }
    }
  }

  /** The editor's services go by the name of a file, and the command line takes any name. */
  private static void treatAsSpec(String name) throws CoreException {
    IContentType type = Platform.getContentTypeManager().getContentType(CONTENT_TYPE);
    if (type != null && !type.isAssociatedWith(name)) {
      type.addFileSpec(name, IContentType.FILE_NAME_SPEC);
    }
  }

  private static IFile link(Path path) throws CoreException, IOException {
    Charset charset = Encodings.detect(path);
    IContainer folder = project();
    Path root = Objects.requireNonNull(path.getRoot());
    List<String> names = new ArrayList<>(List.of(root.toString().replaceAll("\\W", "")));
    path.forEach(name -> names.add(name.toString()));
    names.removeIf(String::isEmpty);
    for (String name : names.subList(0, names.size() - 1)) {
      IFolder child = folder.getFolder(IPath.forPosix(name));
      if (!child.exists()) {
        child.create(IResource.VIRTUAL, true, null);
      }
      folder = child;
    }
    IFile file = folder.getFile(IPath.forPosix(names.get(names.size() - 1)));
    if (!file.exists()) {
      file.createLink(path.toUri(), IResource.REPLACE, null);
    }
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    Encodings.apply(file, charset);
    return file;
  }

  private static IProject project() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    if (project.getDefaultCharset(false) == null) {
      project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
    }
    return project;
  }
}
