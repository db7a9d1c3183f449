package org.ringhop.refine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ringhop.saturn.Ephemeris;

/**
 * All the variables of a tour.
 *
 * @param nodes the flybys, and then the arrival of a tour that ends in orbit about a moon
 * @param slots those of each leg, in the order of time
 */
record Guess(List<Node> nodes, List<List<Slot>> slots) {
    /** Returns the flyby that a leg arrives at, if it arrives at one. */
    Optional<Node> arrival(int leg) {
        return leg + 1 < nodes.size() ? Optional.of(nodes.get(leg + 1)) : Optional.empty();
    }

    /** Returns the node of the orbit insertion, if there is one. */
    Optional<Node> insertion() {
        return arrival(slots.size() - 1);
    }

    /** Returns the sum of a leg's burns, km/s. */
    double deltaV(int leg) {
        return slots.get(leg).stream().mapToDouble(Slot::size).sum();
    }

    /** Returns the sum of all burns, km/s. */
    double deltaV() {
        return IntStream.range(0, slots.size()).mapToDouble(this::deltaV).sum()
                + insertion().map(Node::insertionCost).orElse(0.0);
    }

    /** Returns where a node's variables begin in a step. Those of its leg's burns follow, three each, in m/s. */
    int offset(int node) {
        return slots.stream()
                .limit(node)
                .mapToInt(leg -> Node.SIZE + 3 * leg.size())
                .sum();
    }

    int size() {
        return offset(slots.size()) + Node.SIZE;
    }

    /** Returns whether a node's variable may move. The first flyby's arrival and the insertion's height may not. */
    boolean isFree(int node, int variable) {
        return node == 0 ? variable >= Node.PERIAPSIS : node < slots.size() || variable != Node.PERIAPSIS;
    }

    List<Node> movedNodes(Ephemeris ephemeris, double[] step) {
        return IntStream.range(0, nodes.size())
                .mapToObj(node -> nodes.get(node).moved(ephemeris, step, offset(node)))
                .toList();
    }
}
