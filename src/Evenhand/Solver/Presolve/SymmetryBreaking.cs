using Evenhand.Instances;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Presolve;

/// <summary>
/// Agents whom nothing tells apart can swap bundles, so they may be taken in the order of the first type that each holds, the largest
/// types first. Then the one of rank r holds none of the types that have at most r copies between them and those before.
/// </summary>
internal static class SymmetryBreaking
{
    /// <summary>For a goal that treats such agents alike.</summary>
    public static ReducedProblem Apply(SparseModel model, ReducedProblem reduced)
    {
        if (model.HasPins || model.Previous is not null || !Array.TrueForAll(model.Rows.Families, TreatsAllAlike))
        {
            return reduced;
        }

        var edges = new List<Edge>[model.Agents];
        for (int agent = 0; agent < edges.Length; agent++)
        {
            int rank = Enumerable.Range(0, agent).Count(other => AreAlike(model, agent, other));
            long copies = 0;
            SparseRow values = model.Values[agent];
            IEnumerable<int> largestFirst = rank == 0
                ? []
                : Enumerable.Range(0, model.Types).OrderByDescending(type => Math.Abs(values[type]));
            HashSet<int> taken = [.. largestFirst.TakeWhile(type => (copies += model.Supply[type]) <= rank)];
            edges[agent] = reduced.Edges[agent].FindAll(edge => edge.AtLeast > 0 || !taken.Contains(edge.Type));
        }

        return new(model, edges);
    }

    private static bool TreatsAllAlike(RowFamily family) =>
        family.Agents.IsEveryone && (family.Each != LimitScope.EachAgent || family is { Leasts: [_], Mosts: [_] });

    private static bool AreAlike(SparseModel model, int agent, int other)
    {
        Instance instance = model.Instance;
        return model.Incidence.Magnitude[agent] == model.Incidence.Magnitude[other]
            && model.Weight[agent] == model.Weight[other]
            && (model.MinLoad[agent], model.MaxLoad[agent]) == (model.MinLoad[other], model.MaxLoad[other])
            && (model.Floors?[agent], model.Money?.Limit[agent]) == (model.Floors?[other], model.Money?.Limit[other])
            && instance.Constraints.HeadStart(agent) == instance.Constraints.HeadStart(other)
            && instance.Unit(agent) == instance.Unit(other)
            && Enumerable.Range(0, model.Types).All(type =>
                model.Values[agent][type] == model.Values[other][type] && model.Limit(agent, type) == model.Limit(other, type));
    }
}
