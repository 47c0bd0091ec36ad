using Evenhand.Solver.Model;
using Evenhand.Tests.Oracle;

namespace Evenhand.Tests.Solver;

internal static class OracleSolutions
{
    /// <summary>
    /// Every allocation that the brute force finds within the constraints and with the problem's property, as the search would write it.
    /// </summary>
    public static IEnumerable<Solution> FairSolutions(this BruteForce oracle, SparseModel model) => oracle.Feasible
        .Where(
            bundles => model.Fairness is not { } property || oracle.Terms.CanBeFair(bundles, property, model.Money is { MustSettle: true }))
        .Select(bundles => Solution.FromItems(model, [.. bundles.Select(bundle => oracle.Terms.Members(bundle).ToArray())]));

    /// <summary>
    /// A copy that is worth nothing to its holder and need not go out is left out of every reduced problem, so it does not count.
    /// </summary>
    public static bool IsWithin(this Solution solution, SparseModel model, ReducedProblem reduced) => solution.Bundles.Index().All(bundle =>
        bundle.Item.All(holding =>
            !model.IsWorthHolding(bundle.Index, holding.Type) || reduced.Edges[bundle.Index].Exists(edge => edge.Type == holding.Type))
        && reduced.Edges[bundle.Index].TrueForAll(edge => bundle.Item.Sum(
        holding => holding.Type == edge.Type ? holding.Count : 0) is var held && held >= edge.AtLeast && held <= edge.AtMost));
}
