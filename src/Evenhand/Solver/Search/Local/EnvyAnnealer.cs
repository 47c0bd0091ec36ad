using System.Runtime.CompilerServices;
using Evenhand.Common;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using static Evenhand.Solver.Control.Tuning.EnvyAnnealing;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// Simulated annealing on welfare, by gifts and swaps of single copies. Envy is allowed at a price for each agent,
/// which rises while she is envious and sinks while she is not, so that the walk stays on the edge of fairness.
/// Given a subgradient method's bids, it starts by maximising those, which needs far less heat, and turns to welfare as it cools.
/// </summary>
internal sealed class EnvyAnnealer
{
    private readonly SparseModel model;
    private readonly EnvyMatrix matrix;
    private readonly CopyAssignment placed;
    private readonly WorthTable worth;
    private readonly WorthTable guide;
    private readonly float[][]? bids;
    private readonly (double First, double Last) temperatures;
    private readonly double lastShareOfBids;
    private readonly float[] fairPrice;
    private readonly int[] bestOwners;
    private readonly long length;
    private readonly double ceiling;
    private SplitMix64 random;
    private double welfare;
    private double bestWelfare = double.NegativeInfinity;
    private bool unreported;
    private long work;
    private long stage = -1;

    /// <summary>
    /// Prepares one run that cools over <paramref name="length"/> units of work, from any solution within the constraints.
    /// </summary>
    public EnvyAnnealer(SparseModel model, WelfareGoal goal, Solution start, float[][]? bids, long length, ulong seed)
    {
        double[] rate = goal.Scale.Rate;
        ceiling = goal.Scale.Approximate(goal.StopsAtFirst && goal.Least is { } least ? least : goal.Ceiling);
        this.model = model;
        this.length = length;
        this.bids = bids;
        random = new(seed);
        matrix = new(model);
        placed = new(model, start, goal.WishRates);
        worth = new(model, rate);
        guide = bids is null ? worth : new(model, rate);
        fairPrice = new float[model.Agents];
        bestOwners = new int[placed.Owner.Length];
        for (int agent = 0; agent < model.Agents; agent++)
        {
            matrix.SetPrice(agent, fairPrice[agent] = (float)(rate[agent] / matrix.PointsPerUnit[agent]));
            matrix.Set(agent, placed.CopiesOf(agent), placed.TypeOf);
            welfare += rate[agent] * start.Utility[agent];
        }

        // No one setting suits every instance, so each run draws its own.
        double first = HottestWithBids * Math.Pow(CoolingWithBids, random.Fraction());
        temperatures = bids is null ? (Hot, Cold) : (first, first * CoolingWithBids);
        lastShareOfBids = random.Fraction() / 2;
    }

    public bool IsFinished => work >= length;

    public static bool Fits(SparseModel model) => model.EnvyBinds && EnvyMatrix.Fits(model) && CopyAssignment.Fits(model);

    public void Run(Incumbent incumbent, long budget, Deadline deadline)
    {
        int batch = Math.Max(200, 4 * model.Agents);
        for (long end = Math.Min(length, work + budget); work < end && !deadline.HasPassed;)
        {
            double cooling = Math.Pow(temperatures.Last / temperatures.First, (double)work / length);
            float temperature = worth.Typical * (float)(temperatures.First * cooling);
            FadeBids();
            matrix.Total();
            work += matrix.Width * matrix.Width / 6;
            for (long cooled = work + 20_000 + (2 * matrix.Width * matrix.Width); work < cooled;)
            {
                Reprice();
                Walk(batch, temperature);
            }

            if (unreported && bestWelfare >= ceiling - (Math.Abs(ceiling) * Tolerances.Improvement))
            {
                break;
            }
        }

        if (unreported)
        {
            incumbent.Offer(placed.ToSolution(bestOwners));
            unreported = false;
        }
    }

    private void FadeBids()
    {
        if (bids is not null && stage != StagesOfBids * work / length)
        {
            stage = StagesOfBids * work / length;
            guide.Blend(worth, bids, (float)(1 - ((1 - lastShareOfBids) * stage / (StagesOfBids - 1))));
            work += 2 * model.Pairs;
        }
    }

    private void Reprice()
    {
        // The prices settle where about one agent is envious at a time, so that often nobody is.
        float down = 1 - (PriceStep * Math.Min(0.25f, 1.2f / model.Agents));
        for (int agent = 0; agent < fairPrice.Length; agent++)
        {
            bool envious = matrix.IsEnvious(agent);
            float price = matrix.Price(agent) * (envious ? 1 + PriceStep : down);
            matrix.SetPrice(agent, Math.Clamp(price, fairPrice[agent] * LowestPrice, fairPrice[agent] * HighestPrice));
            work += envious ? 4 + (matrix.Width / 6) : 4;
        }
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    private void Walk(int moves, float temperature)
    {
        WorthTable steering = guide;
        int priced = 0;
        for (int move = 0; move < moves; move++)
        {
            Trade trade = placed.Propose(random.Next());
            (int giver, int taker) = (trade.Giver, trade.Taker);

            // Most trades lose more than removing all the envy around them could make up for, and need no closer look.
            float margin = steering.Gain(trade) + matrix.PenaltyAround(giver, taker) + (temperature * trade.Tolerance);
            if (margin >= 0 && placed.Allows(trade))
            {
                priced++;
                if (matrix.PenaltyAfter(giver, taker, trade.Given, trade.Taken) <= margin - placed.Penalty)
                {
                    welfare += worth.Gain(trade) - placed.Penalty;
                    Make(trade);
                }
            }
        }

        work += (12L * moves) + ((long)priced * (10 + matrix.Width));
    }

    private void Make(Trade trade)
    {
        placed.Make(trade);
        Show(trade.Giver, trade.Given, trade.Taken);
        Show(trade.Taker, trade.Taken, trade.Given);
        if (matrix.IsFair && welfare > bestWelfare + (worth.Typical * Tolerances.FloatImprovement))
        {
            (bestWelfare, unreported) = (welfare, true);
            placed.Owner.CopyTo(bestOwners, 0);
            work += bestOwners.Length / 8;
        }
    }

    private void Show(int holder, int given, int taken)
    {
        ReadOnlySpan<int> copies = placed.CopiesOf(holder);
        int recounted = holder < model.Agents ? matrix.Exchange(holder, given, taken, copies, placed.TypeOf) : 0;
        work += 50 + (3 * matrix.Width) + (recounted * copies.Length * 4L / 3);
    }
}
