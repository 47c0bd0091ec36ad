using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Goals;

/// <summary>
/// What a search maximises: an exact order on the agents' scores, as a rule their utilities, in which more for anyone is never worse,
/// and a linear picture of it that may be too hopeful but never too harsh. One goal serves one search.
/// </summary>
internal abstract class Goal
{
    /// <summary>A value of the linear objective that every admitted solution reaches.</summary>
    public virtual double FirstCutoff => double.NegativeInfinity;

    /// <summary>Whether any admitted solution will do, so that the goal only steers the search.</summary>
    public bool StopsAtFirst { get; init; }

    /// <summary>What it costs, beside <see cref="Terms"/>, to miss each kind of wish by 1; empty if nothing.</summary>
    public virtual double[] WishRates => [];

    /// <summary>What is taken from <see cref="Terms"/> besides, if anything.</summary>
    public virtual Penalty? Penalty => null;

    /// <summary>The goal put roughly as a sum of one term for each agent's utility, for annealing.</summary>
    /// <param name="utility">Where the search starts.</param>
    /// <param name="variation">A number from 0 to 1, for goals that are best approached with several curves.</param>
    public abstract Func<int, long, double> Terms(long[] utility, double variation);

    /// <summary>A quick stand-in for the goal's order, given the sum of the terms.</summary>
    public virtual double Merit(long[] utility, double sumOfTerms) => sumOfTerms;

    /// <summary>A goal remembers its columns, so each program needs one of its own.</summary>
    public virtual Goal ForAnotherProgram() => (Goal)MemberwiseClone();

    public virtual long[] Score(Solution solution) => solution.Utility;

    /// <summary>The most that each agent can score within these bounds on the columns.</summary>
    public virtual long[] HighestScore(Formulation formulation, double[] lower, double[] upper) =>
        formulation.HighestUtilities(lower, upper);

    /// <summary>Above 0 if the first utilities are better. Both are admitted.</summary>
    public abstract int Compare(long[] first, long[] second);

    /// <summary>Whether the first of two that compare equal is the more useful to keep. No search is bound to find it.</summary>
    public virtual bool WinsTie(long[] first, long[] second) => false;

    /// <summary>Whether the utilities meet the goal's own conditions.</summary>
    public virtual bool Admits(long[] utility) => true;

    /// <summary>Whether the search can end here, without a proof of its own.</summary>
    public virtual bool IsReachedBy(long[] utility) => false;

    /// <summary>
    /// The least utility that each agent has in any admitted solution better than <paramref name="best"/>; empty if there is none to tell.
    /// </summary>
    public virtual long[] Floors(long[]? best) => [];

    /// <summary>Adds the objective, and any columns and rows that it needs.</summary>
    public abstract void Formulate(Formulation formulation);

    /// <summary>Adds rows that the relaxed <paramref name="values"/> break. Called from many threads.</summary>
    public virtual void Separate(Formulation formulation, double[] values, List<LinearRow> cuts)
    {
    }

    /// <summary>
    /// Whether a solved node holds nothing better than <paramref name="best"/>, though its proved bound reaches the cutoff.
    /// </summary>
    public virtual bool HoldsOnlyTies(Formulation formulation, Simplex simplex, double bound, long[] best) => false;

    /// <summary>A value of the linear objective that every solution better than <paramref name="best"/> reaches.</summary>
    public abstract double Cutoff(long[] best);
}
