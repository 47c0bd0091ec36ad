using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// Leximin with one item each and few levels, as ranks have. Raising one agent from a level then outweighs all that happens above it,
/// so leximin is the highest welfare under steep enough values, and a flow can find it.
/// </summary>
internal static class RankedLevels
{
    private const long LargestValue = 1L << 50;

    /// <summary>Null if someone may hold several items or has a floor, or the levels are too many.</summary>
    /// <param name="space">The space.</param>
    /// <param name="levelOf">The level of an agent with this utility.</param>
    /// <param name="settings">How to search.</param>
    public static SearchResult? Search(SearchSpace space, Func<int, long, BigInteger> levelOf, SearchSettings settings)
    {
        SparseModel model = space.Model;
        if (!model.Instance.Constraints.AllowsOneItemEach || model.Floors is not null)
        {
            return null;
        }

        int[] agents = Arithmetic.Indexes(model.Agents);
        BigInteger[] levels =
            [.. agents.SelectMany(agent => model.Values[agent].Stored.Append(0).Distinct().Select(units => levelOf(agent, units)))
                .Distinct().Order()];
        if (Math.Pow(model.Agents + 1, levels.Length - 2) * (model.Instance.ItemCount + 1) > LargestValue)
        {
            return null;
        }

        long Steep(int agent, long units) => levels.Length - 2 - Array.BinarySearch(levels, levelOf(agent, units)) is >= 0 and int below
            ? -(long)BigInteger.Pow(model.Agents + 1, below)
            : 0;
        SparseModel ranked = model.WithValues(Array.ConvertAll(agents, agent =>
            model.Values[agent].With(
                Array.ConvertAll(model.Values[agent].Stored, units => units == 0 ? 0 : Steep(agent, units) - Steep(agent, 0)))));
        var ones = new CommonScale(Array.ConvertAll(agents, _ => (Rational)1));
        PresolveResult presolved = Presolver.Restrict(new(ranked, ones) { Ceiling = ones.Sum(ranked.Largest) }, ranked, settings.Deadline);
        var steep = new SearchSpace(presolved, new(ranked, ones, settings.Deadline))
        {
            Known = (space.Known ?? space.HighestWelfare) is { } known ? new(ranked, known.Bundles) : null,
        };
        SearchResult result = steep.Search(steep.Welfare(), settings with { Observer = null });
        return result with
        {
            Best = result.Best is null ? null : new(model, result.Best.Bundles),
            IsProved = result.IsProved
            && presolved.Flow is not null
        };
    }
}
