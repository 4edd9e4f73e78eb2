package itree.core.internal.model;

import itree.core.Event;
import itree.core.internal.system.NormalForm;
import itree.core.internal.transition.Initials;
import java.util.List;

/** Traces: every trace of the implementation is one of the specification. */
public final class TracesModel implements SemanticModel {
  @Override
  public Monitor refinementOf(NormalForm specification) {
    return new Refinement(specification) {
      @Override
      public boolean forbidsOnlyEvents() {
        return true;
      }
    };
  }

  @Override
  public boolean allowsAbstraction() {
    return true;
  }

  @Override
  public boolean observesRefusals() {
    return false;
  }

  @Override
  public boolean observesDivergence() {
    return false;
  }

  /** The node is the set of states that the specification may be in after the same trace. */
  static class Refinement implements Monitor {
    final NormalForm specification;

    Refinement(NormalForm specification) {
      this.specification = specification;
    }

    @Override
    public int start() {
      return specification.start();
    }

    @Override
    public int size() {
      return specification.size();
    }

    @Override
    public Finding observe(int node, Initials state) {
      return specification.knownSuccessors(node) == null ? Finding.UNPREPARED : Finding.ALLOWED;
    }

    @Override
    public void prepare(int node, Initials state) {
      specification.successors(node);
    }

    @Override
    public int after(int node, Initials state, int label) {
      return specification.successors(node).get(label);
    }

    @Override
    public boolean isForbidden(int node) {
      return node == NormalForm.NOWHERE;
    }

    @Override
    public boolean forbidsDivergence() {
      return false;
    }

    @Override
    public Breach explain(int node, Initials state) {
      return new Breach(Breach.Kind.FORBIDDEN_EVENT, sorted(specification.initials(node)));
    }

    final List<Event> sorted(int[] labels) {
      return specification.lts().events().sorted(labels);
    }
  }
}
