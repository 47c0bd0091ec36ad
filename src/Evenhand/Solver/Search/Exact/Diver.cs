using Evenhand.Solver.Control;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Linear;
using static Evenhand.Solver.Control.Tuning.Branching;

namespace Evenhand.Solver.Search.Exact;

/// <summary>One thread's depth-first branch and bound. Whatever it does not finish, it hands back as open nodes.</summary>
internal sealed class Diver
{
    private readonly Relaxation relaxation;
    private readonly Deadline deadline;
    private readonly NodeSolver solver;
    private readonly Brancher brancher;
    private readonly Simplex simplex;
    private readonly RoundingCuts? rounding;
    private readonly List<Simplex> saved = [];
    private readonly Stack<Fork> forks = [];
    private long nodes;

    public Diver(Relaxation relaxation, Deadline deadline)
    {
        this.relaxation = relaxation;
        this.deadline = deadline;
        solver = new(relaxation, deadline);
        brancher = new(relaxation, solver, deadline);
        simplex = new(relaxation.Program);
        rounding = relaxation.Formulation.Model.HasLargeCounts ? new(relaxation.Program) : null;
    }

    public PseudoCosts Costs => brancher.Costs;

    /// <summary>The effort spent so far: see <see cref="Simplex.Work"/>.</summary>
    public long Work => simplex.Work;

    public long NodesSolved { get; private set; }

    public long Pivots => simplex.Pivots + brancher.Pivots;

    /// <summary>Searches the node until it is finished, <see cref="Work"/> reaches the limit or the deadline passes.</summary>
    public void Explore(Simplex root, OpenNode node, Incumbent incumbent, long workLimit, List<OpenNode> unfinished)
    {
        forks.Clear();
        nodes = 0;
        simplex.CopyFrom(root);
        (Decision? path, double bound) = node;
        bool open = true;
        for (Decision? decision = path; decision is not null && open; decision = decision.Earlier)
        {
            open = simplex.Tighten(decision.Column, decision.AtLeast, decision.AtMost);
        }

        open = open && Solve(incumbent);

        // However costly the node was to set up, it is split at least once, or the search might never get past it.
        workLimit = Math.Max(workLimit, Work + 1);
        while ((open || forks.Count > 0) && !incumbent.IsUnbeatable)
        {
            if (Work >= workLimit || deadline.HasPassed)
            {
                HandBack(open ? new(path, Math.Min(bound, solver.Bound)) : null, unfinished);
                return;
            }

            if (open)
            {
                bound = Math.Min(bound, solver.Bound);
                open = Descend(ref path, bound, incumbent, unfinished);
            }
            else if (forks.Pop() is var fork && fork.Other.Bound >= incumbent.Cutoff)
            {
                (path, bound) = fork.Other;
                simplex.CopyFrom(saved[forks.Count]);
                open = Enter(fork.Branch, fork.Up, incumbent);
            }
        }
    }

    /// <summary>Splits the solved node and solves one part. Returns whether that part is still open.</summary>
    private bool Descend(ref Decision? path, double bound, Incumbent incumbent, List<OpenNode> unfinished)
    {
        solver.NarrowRanges(simplex, incumbent.Cutoff);
        simplex.DropIdleCuts(patience: 1);
        if (rounding is not null && nodes % 2 == 0 && rounding.AddTo(simplex, most: 3))
        {
            return Solve(incumbent);
        }

        Brancher.Choice choice = brancher.Choose(simplex, incumbent.Cutoff, out Branch branch, out bool up);
        if (choice == Brancher.Choice.Whole)
        {
            if (incumbent.Offer(relaxation.Formulation.Round(simplex.Value)))
            {
                return Solve(incumbent);
            }

            if (!incumbent.IsBeatenBy(relaxation.Goal.HighestScore(relaxation.Formulation, simplex.Lower, simplex.Upper)))
            {
                return false;
            }

            if (brancher.ChooseAmongWhole(simplex) is not { } split)
            {
                // Every edge is fixed, so this is the node's one solution, whatever the simplex made of it.
                incumbent.Offer(relaxation.Formulation.Round(simplex.Lower));
                return false;
            }

            (branch, up) = (split, split.Distance(true) < split.Distance(false));
        }

        if (choice != Brancher.Choice.Forced)
        {
            SetAside(new(branch, !up, new(branch.Take(path, !up), bound)), unfinished);
        }

        path = branch.Take(path, up);
        return Enter(branch, up, incumbent);
    }

    private void SetAside(Fork fork, List<OpenNode> unfinished)
    {
        long bytes = (12L * simplex.RowCount * (relaxation.Program.IsSparse ? 50 : simplex.RowCount)) + (48L * relaxation.Program.Width);
        if (forks.Count * bytes > BytesForSavedNodes)
        {
            unfinished.Add(fork.Other);
            return;
        }

        if (saved.Count == forks.Count)
        {
            saved.Add(new(relaxation.Program));
        }

        saved[forks.Count].Work = 0;
        saved[forks.Count].CopyFrom(simplex);
        simplex.Work += saved[forks.Count].Work;
        forks.Push(fork);
    }

    private bool Enter(Branch branch, bool up, Incumbent incumbent)
    {
        double before = simplex.Objective;
        bool open = branch.Apply(simplex, up) && Solve(incumbent);
        brancher.Record(branch, up, before - (open ? simplex.Objective : Math.Min(simplex.Objective, incumbent.Cutoff)));
        return open;
    }

    private bool Solve(Incumbent incumbent)
    {
        nodes++;
        NodesSolved++;
        return relaxation.RaiseFloors(simplex, incumbent.Floors)
            && solver.Solve(simplex, incumbent.Cutoff)
            && !(incumbent.Score is { } best && relaxation.Goal.HoldsOnlyTies(relaxation.Formulation, simplex, solver.Bound, best));
    }

    private void HandBack(OpenNode? current, List<OpenNode> unfinished)
    {
        if (current is { } node)
        {
            unfinished.Add(node);
        }

        while (forks.TryPop(out Fork fork))
        {
            unfinished.Add(fork.Other);
        }
    }

    /// <summary>The side of a branch that waits while the other is searched.</summary>
    private readonly record struct Fork(Branch Branch, bool Up, OpenNode Other);
}
