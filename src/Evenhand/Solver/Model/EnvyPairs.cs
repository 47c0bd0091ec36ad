using System.Runtime.InteropServices;
using Evenhand.Instances;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Model;

/// <summary>Visits the pairs of a solution in which there can be envy, in time that follows the stored edges.</summary>
internal static class EnvyPairs
{
    public delegate bool Test(int agent, long ownRelief, int other, SeenBundle seen);

    /// <summary>
    /// Whether every pair passes. An agent is shown each bundle that holds something she values, and the rest only if she can envy them.
    /// </summary>
    public static bool All(SparseModel model, Solution solution, Test passes)
    {
        var scan = new BundleScan(model);
        var holders = new List<(int Agent, int Count)>?[model.Types];
        for (int agent = 0; agent < model.Agents; agent++)
        {
            foreach ((int type, int count) in solution.Bundles[agent])
            {
                (holders[type] ??= new(1)).Add((agent, count));
            }
        }

        for (int agent = 0; agent < model.Agents; agent++)
        {
            SparseRow values = model.Values[agent];
            scan.Begin(everyone: model.Envy.MindsEveryBundle(solution.Utility[agent]));
            foreach ((int type, long value) in values)
            {
                foreach ((int holder, int count) in CollectionsMarshal.AsSpan(holders[type]))
                {
                    scan.Add(holder, value, count);
                }
            }

            long ownRelief = model.Incidence.HasChores[agent] ? model.Envy.OwnRelief(values, solution.Bundles[agent]) : 0;
            foreach (int other in scan.Parties)
            {
                if (other != agent && !passes(agent, ownRelief, other, scan.Counted(other, agent, solution.Bundles[other])))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The largest envy as a fraction of its agent's magnitude; with money, the least that a fair sharing can make it.</summary>
    public static Rational GreatestEnvy(SparseModel model, Solution solution)
    {
        if (model.Money is not null)
        {
            return MoneySharing.Of(model, solution)?.LeastGreatestEnvy ?? throw new InvalidOperationException("The solution is not fair.");
        }

        Rational greatest = 0;
        double roughly = 0;
        All(model, solution, (agent, _, other, seen) =>
        {
            Int128 envy = model.Envy.Whole(agent, solution.Utility[agent], other, seen);
            Int128 magnitude = Math.BigMul(model.Instance.MagnitudeUnits(agent), model.Weight[other]);
            if (envy > 0 && magnitude > 0 && (double)envy / (double)magnitude >= roughly * (1 - Tolerances.ClearRatio))
            {
                greatest =
                    Rational.Max(greatest, model.Envy.Exactly(agent, solution.Utility[agent], other, seen) / new Rational(magnitude, 1));
                roughly = greatest.ToDouble();
            }

            return true;
        });
        return greatest;
    }
}
