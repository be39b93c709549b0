package org.borerfield.models;

import java.util.List;

/** One species' life cycle, for a diagram: its stages in order, and the ways from one to another. */
public record StageGraph(String population, List<Node> nodes, List<Edge> edges) {
    /** The {@code details} are short lines, such as where it lives and what attacks it. */
    public record Node(String name, List<String> details) {}

    /** Both ends are positions among the nodes. */
    public record Edge(int from, int to, String label) {}
}
