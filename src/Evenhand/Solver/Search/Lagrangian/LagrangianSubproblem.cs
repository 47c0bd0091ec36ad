using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Lagrangian;

/// <summary>
/// The Lagrangian relaxation of the envy rows at given prices. An agent bids what an item is worth to her and to her own rows,
/// less what the others' rows charge for her having it. No fair solution has more welfare than the winning bids and the refunds together.
/// </summary>
internal sealed class LagrangianSubproblem
{
    private const int Nobody = -1;

    private readonly SparseModel model;

    // By agent and type: the value as a fraction of the agent's magnitude, and 0 or, where she may not hold it, minus infinity.
    private readonly double[][] fractions;
    private readonly double[]?[] bars;
    private readonly double[] bids;
    private readonly double[] highestBids;
    private readonly long[] winners;

    public LagrangianSubproblem(SparseModel model, CommonScale scale)
    {
        this.model = model;
        int[] agents = Arithmetic.Indexes(model.Agents);
        int width = Simd.Padded(model.Types);
        (bids, highestBids, winners) = (new double[width], new double[width], new long[width]);
        WorthOfTotal = Array.ConvertAll(agents, agent => scale.Rate[agent] * model.Incidence.Magnitude[agent]);
        fractions = Array.ConvertAll(agents, FractionsOf);
        int[] pinnedTo = Arithmetic.Filled(model.Types, Nobody);
        foreach (int agent in agents)
        {
            foreach ((int type, _) in model.PinsOf(agent))
            {
                pinnedTo[type] = agent;
            }
        }

        bars = Array.ConvertAll(agents, agent => BarsOf(agent, pinnedTo));
    }

    /// <summary>What each agent's magnitude is worth, on the approximate scale.</summary>
    public double[] WorthOfTotal { get; }

    /// <summary>The effort spent, in roughly nanoseconds.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Gives each type to its highest bidder and returns the bound, rounding allowed for. Fills <paramref name="record"/> with each agent's
    /// bids.
    /// </summary>
    public double Solve(LagrangeMultipliers prices, float[][]? record = null)
    {
        Array.Fill(highestBids, model.Required > 0 ? double.NegativeInfinity : 0);
        Array.Fill(winners, Nobody);
        (double bound, double mass, int terms) = (0, 0, model.Types + (2 * model.Agents));
        for (int bidder = 0; bidder < model.Agents; bidder++)
        {
            bool setsAsideChores = model.Envy.SetsAside && model.Incidence.HasChores[bidder];
            double worth = WorthOfTotal[bidder] + (setsAsideChores ? 0 : prices.OnUtilityOf(bidder));
            Array.Clear(bids);
            AddToBids(fractions[bidder], double.MinValue, double.MaxValue, worth);
            mass += worth;
            for (int agent = 0; agent < model.Agents; agent++)
            {
                if (prices.OnEnvy(agent, bidder) is ( > 0 and double price, double threshold, double refund))
                {
                    AddToBids(fractions[agent], double.MinValue, threshold, -price);
                    bound += refund;
                    mass += price + refund;
                    terms++;
                }

                if (setsAsideChores && prices.OnOwnItems(bidder, agent) is ( > 0 and double reward, double worstChore))
                {
                    AddToBids(fractions[bidder], -worstChore, double.MaxValue, reward);
                    mass += reward;
                    terms++;
                }
            }

            record?[bidder] = Array.ConvertAll(bids, bid => (float)bid);
            if (bars[bidder] is { } barred)
            {
                AddToBids(barred, double.NegativeInfinity, 0, 1);
            }

            Outbid(bidder);
            Work += bids.Length + (4 * model.Agents);
        }

        for (int type = 0; type < model.Types; type++)
        {
            bound += model.Supply[type] == 0 ? 0 : model.Supply[type] * highestBids[type];
        }

        // Without signs an agent's fractions add up to 1 at most, so a price is no smaller than all the terms that it multiplies.
        return bound + DualProof.ErrorBound(mass, terms);
    }

    /// <summary>Writes how the agent sees each winner's bundle, in fractions of her magnitude.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public void Show(int agent, BundleFractions[] bundles)
    {
        Array.Clear(bundles);
        (double[] values, int[] supply) = (fractions[agent], model.Supply);
        for (int type = 0; type < supply.Length; type++)
        {
            if (winners[type] != Nobody)
            {
                ref BundleFractions bundle = ref bundles[winners[type]];
                double value = values[type];
                bundle.Sum += value * supply[type];
                value = winners[type] == agent ? -value : value;
                bundle.Second = double.MaxNative(bundle.Second, supply[type] > 1 ? value : double.MinNative(bundle.Best, value));
                bundle.Best = double.MaxNative(bundle.Best, value);
            }
        }

        Work += (2 * model.Types) + (6 * model.Agents);
    }

    public Solution Winners()
    {
        List<Holding>[] bundles = Array.ConvertAll(WorthOfTotal, _ => new List<Holding>());
        for (int type = 0; type < model.Types; type++)
        {
            if (winners[type] != Nobody)
            {
                bundles[winners[type]].Add(new(type, model.Supply[type]));
            }
        }

        Work += 10 * model.Pairs;
        return new(model, Array.ConvertAll(bundles, bundle => bundle.ToArray()));
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    private void AddToBids(double[] values, double atLeast, double atMost, double factor)
    {
        Span<Vector256<double>> sums = Simd.Vectors(bids);
        Span<Vector256<double>> terms = Simd.Vectors(values)[..sums.Length];
        (Vector256<double> least, Vector256<double> most) = (Vector256.Create(atLeast), Vector256.Create(atMost));
        for (int block = 0; block < sums.Length; block++)
        {
            sums[block] += Vector256.MinNative(Vector256.MaxNative(terms[block], least), most) * factor;
        }

        Work += 10 + sums.Length;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    private void Outbid(int bidder)
    {
        for (int type = 0; type < bids.Length; type += Simd.Lanes)
        {
            (Vector256<double> bid, Vector256<double> highest) = (Vector256.Create(bids, type), Vector256.Create(highestBids, type));
            Vector256<long> wins = Vector256.GreaterThan(bid, highest).AsInt64();
            Vector256.ConditionalSelect(wins, Vector256.Create((long)bidder), Vector256.Create(winners, type)).CopyTo(winners, type);
            Vector256.MaxNative(bid, highest).CopyTo(highestBids, type);
        }
    }

    private double[] FractionsOf(int agent)
    {
        double[] row = new double[bids.Length];
        double total = Math.Max(1, model.Incidence.Magnitude[agent]);
        for (int type = 0; type < model.Types; type++)
        {
            row[type] = model.Values[agent][type] / total;
        }

        return row;
    }

    private double[]? BarsOf(int agent, int[] pinnedTo)
    {
        double[]? row = null;
        for (int type = 0; type < model.Types; type++)
        {
            if (model.Limit(agent, type) == 0 || model.Supply[type] == 0 || (pinnedTo[type] >= 0 && pinnedTo[type] != agent))
            {
                (row ??= new double[bids.Length])[type] = double.NegativeInfinity;
            }
        }

        return row;
    }
}
