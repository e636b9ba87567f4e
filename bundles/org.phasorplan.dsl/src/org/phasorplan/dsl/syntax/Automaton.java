package org.phasorplan.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * The grammar as a finite automaton, which it is since no rule calls itself. Unlike the parser, it
 * knows the very token at which a text goes wrong, and all that could have stood there.
 */
final class Automaton {
  /** Takes one token, or without a type leads on to several nodes. */
  private static final class Node {
    final String type;

    /** The value that the token is part of, such as a Number or a Bus; empty for a keyword. */
    final String value;

    final List<Node> next = new ArrayList<>(1);

    Node(String type, String value, List<Node> next) {
      this.type = type;
      this.value = value;
      this.next.addAll(next);
    }
  }

  /** All that may follow some tokens. */
  final class State {
    private final Set<Node> nodes;
    private final Map<String, State> transitions = new ConcurrentHashMap<>();

    private State(Set<Node> nodes) {
      this.nodes = nodes;
    }

    State after(Lexeme token) {
      return after(token.type());
    }

    private State after(String type) {
      return transitions.computeIfAbsent(
          type,
          key ->
              state(
                  nodes.stream()
                      .filter(node -> node.type.equals(key))
                      .flatMap(node -> node.next.stream())
                      .toList()));
    }

    State after(List<Lexeme> tokens) {
      State state = this;
      for (Lexeme token : tokens) {
        state = state.after(token);
      }
      return state;
    }

    /**
     * The index of the first token from {@code start} on that it refuses, or else {@code limit}.
     */
    int reach(List<Lexeme> tokens, int start, int limit) {
      int at = start;
      for (State state = this; at < limit && state.takes(tokens.get(at)); at++) {
        state = state.after(tokens.get(at));
      }
      return at;
    }

    boolean takes(Lexeme token) {
      return !after(token).nodes.isEmpty();
    }

    boolean mayCloseBlock() {
      return !after("'}'").nodes.isEmpty();
    }

    boolean mayEndFile() {
      return nodes.contains(end);
    }

    boolean mayEndStatement() {
      return mayEndFile() || mayCloseBlock();
    }

    State or(State other) {
      return state(Stream.concat(nodes.stream(), other.nodes.stream()).toList());
    }

    /** Only what begins a new statement, or ends the block. */
    State betweenStatements() {
      return transitions.computeIfAbsent(
          "",
          key ->
              Stream.concat(Stream.of(file), blocks.values().stream())
                  .filter(start -> nodes.containsAll(start.nodes))
                  .reduce(state(List.of()), State::or));
    }

    List<String> keywords() {
      return nodes.stream()
          .filter(node -> node.value.isEmpty() && node != end)
          .map(node -> node.type.substring(1, node.type.length() - 1))
          .distinct()
          .sorted()
          .toList();
    }

    /** By the names of their rules or classes. */
    List<String> values() {
      return nodes.stream()
          .map(node -> node.value)
          .filter(value -> !value.isEmpty())
          .distinct()
          .sorted()
          .toList();
    }
  }

  private final Node end = new Node("EOF", "", List.of());
  private final Map<Set<Node>, State> states = new ConcurrentHashMap<>();

  /** Outside any block. */
  final State file;

  /** After the opening brace, by the block's keyword. */
  final Map<String, State> blocks = new LinkedHashMap<>();

  /** Before a statement of any kind. */
  final State anywhere;

  Automaton(Grammar grammar) {
    file = state(List.of(build(grammar.getRules().get(0).getAlternatives(), "", end)));
    for (String header :
        List.of("network N {", "study S on N {", "measurements M on N {", "rule R {")) {
      blocks.put(header.split(" ")[0], file.after(Lexeme.in(header)));
    }
    anywhere = blocks.values().stream().reduce(file, State::or);
  }

  private State state(List<Node> entered) {
    Set<Node> reached = new HashSet<>(entered);
    for (Deque<Node> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      Node node = open.pop();
      if (node.type.isEmpty()) {
        node.next.stream().filter(reached::add).forEach(open::add);
      }
    }
    reached.removeIf(node -> node.type.isEmpty());
    return states.computeIfAbsent(reached, State::new);
  }

  private static Node build(AbstractElement element, String value, Node next) {
    Node again = new Node("", "", List.of(next));
    Node first = once(element, value, again);
    if (GrammarUtil.isMultipleCardinality(element)) {
      again.next.add(first);
    }
    return GrammarUtil.isOptionalCardinality(element)
        ? new Node("", "", List.of(first, next))
        : first;
  }

  private static Node once(AbstractElement element, String value, Node next) {
    if (element instanceof Keyword keyword) {
      return new Node("'" + keyword.getValue() + "'", value, List.of(next));
    } else if (element instanceof RuleCall call) {
      AbstractRule rule = call.getRule();
      boolean terminal = rule instanceof TerminalRule;
      String own =
          value.isEmpty() && (terminal || GrammarUtil.isDatatypeRule(rule))
              ? rule.getName()
              : value;
      return terminal
          ? new Node("RULE_" + rule.getName(), own, List.of(next))
          : build(rule.getAlternatives(), own, next);
    } else if (element instanceof Assignment assignment) {
      return build(assignment.getTerminal(), value, next);
    } else if (element instanceof CrossReference reference) {
      return build(reference.getTerminal(), reference.getType().getClassifier().getName(), next);
    } else if (element instanceof EnumLiteralDeclaration literal) {
      return build(literal.getLiteral(), value, next);
    } else if (element instanceof Alternatives choice) {
      return new Node(
          "", "", choice.getElements().stream().map(each -> build(each, value, next)).toList());
    }
    Node first = next;
    if (element instanceof Group group) {
      for (int i = group.getElements().size() - 1; i >= 0; i--) {
        first = build(group.getElements().get(i), value, first);
      }
    }
    return first;
  }
}
