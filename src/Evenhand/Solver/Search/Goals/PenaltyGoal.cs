using System.Numerics;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Goals;

/// <summary>The least of the model's last penalty. An agent's score is minus her part of it.</summary>
/// <param name="model">The model.</param>
/// <param name="enough">The penalty at which to stop.</param>
internal sealed class PenaltyGoal(SparseModel model, BigInteger enough) : Goal
{
    private readonly Penalty penalty = model.Penalties[^1];

    public override Penalty Penalty => penalty;

    public override Func<int, long, double> Terms(long[] utility, double variation) => (_, _) => 0;

    public override long[] Score(Solution solution) => Negated(penalty.ByAgent(model, solution));

    public override long[] HighestScore(Formulation formulation, double[] lower, double[] upper) =>
        Negated(formulation.Penalties[^1].LeastByAgent(lower, upper));

    public override int Compare(long[] first, long[] second) => penalty.Scale.Sum(first).CompareTo(penalty.Scale.Sum(second));

    public override bool IsReachedBy(long[] utility) => -penalty.Scale.Sum(utility) <= enough;

    public override void Formulate(Formulation formulation) => formulation.Penalties[^1].Minimize();

    public override double Cutoff(long[] best) => penalty.Scale.JustBelow(penalty.Scale.Sum(best) + 1);

    private static long[] Negated(long[] parts) => Array.ConvertAll(parts, part => -part);
}
