namespace Evenhand.Optimization;

/// <summary>The best plan so far. Each thread works on its own copy, and the copies are merged in a fixed order.</summary>
internal sealed class Incumbent(Problem problem, Goal goal)
{
    public Problem Problem => problem;

    public Goal Goal => goal;

    public Plan? Best { get; private set; }

    /// <summary>See <see cref="Goal.Cutoff"/>.</summary>
    public double Cutoff { get; private set; } = double.NegativeInfinity;

    /// <summary>See <see cref="Goal.Floors"/>.</summary>
    public long[] Floors { get => field ??= goal.Floors(Best?.Utility); private set; }

    /// <summary>See <see cref="Goal.IsReachedBy"/>.</summary>
    public bool IsUnbeatable { get; private set; }

    public Incumbent Copy() => new(problem, goal) { Best = Best, Cutoff = Cutoff, IsUnbeatable = IsUnbeatable, Floors = Floors };

    /// <summary>Whether a solution with these utilities would replace the best.</summary>
    public bool IsBeatenBy(long[] utility) => goal.Admits(utility) && (Best is null || goal.Compare(utility, Best.Utility) > 0);

    /// <summary>Takes over the best plan of a copy, if it is better. It has been checked already.</summary>
    public void Adopt(Incumbent copy)
    {
        if (copy.Best is { } plan && plan != Best && IsWorthKeeping(plan.Utility))
        {
            (Best, Cutoff, Floors, IsUnbeatable) = (plan, copy.Cutoff, copy.Floors, copy.IsUnbeatable);
        }
    }

    /// <summary>Keeps the plan if it is better and passes the exact check, and says whether it did.</summary>
    public bool Offer(Plan? plan)
    {
        if (plan is null || plan == Best || !IsWorthKeeping(plan.Utility) || !Referee.Accepts(problem, plan))
        {
            return false;
        }

        (IsUnbeatable, Floors) = (goal.IsReachedBy(plan.Utility), goal.Floors(plan.Utility));
        (Best, Cutoff) = (plan, IsUnbeatable ? double.PositiveInfinity : goal.Cutoff(plan.Utility));
        return true;
    }

    private bool IsWorthKeeping(long[] utility) => IsBeatenBy(utility) || (Best is not null && goal.WinsTie(utility, Best.Utility) && goal.Admits(utility) && goal.Compare(utility, Best.Utility) == 0);
}
