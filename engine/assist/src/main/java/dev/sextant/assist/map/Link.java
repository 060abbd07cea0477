package dev.sextant.assist.map;

import java.util.List;

/**
 * All the references from one type to another.
 *
 * @param from the name of the type that has the fields, or implements, or is the union
 * @param to the name of the other
 * @param labels the fields, one that leads to many in brackets; empty if the link is one of kinship
 */
public record Link(String from, String to, List<String> labels) {
    /** Copies the list. */
    public Link {
        labels = List.copyOf(labels);
    }

    String other(String type) {
        return from.equals(type) ? to : from;
    }
}
