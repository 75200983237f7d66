package org.tauscope.core.loop;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Links that only this package can add to. Each point of a map makes such a list, and this one
 * needs neither a copy nor a wrapper to be handed out.
 */
final class LinkList extends AbstractList<Link> implements RandomAccess {
  private Link[] links;
  private int size;

  LinkList(int capacity) {
    links = new Link[capacity];
  }

  void append(Link link) {
    if (size == links.length) {
      links = Arrays.copyOf(links, 2 * size + 1);
    }
    links[size++] = link;
  }

  @Override
  public Link get(int index) {
    return links[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }
}
