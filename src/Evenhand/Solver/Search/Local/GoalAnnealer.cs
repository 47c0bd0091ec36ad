using Evenhand.Common;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;

namespace Evenhand.Solver.Search.Local;

/// <summary>Simulated annealing where envy is not at stake, by gifts and swaps of single copies, in runs of growing length.</summary>
internal sealed class GoalAnnealer(SparseModel model, Goal goal, ulong seed)
{
    // The first temperature and the last, and the counted effort of a move.
    private const double Hot = 0.1;
    private const double Cold = 0.003;
    private const int WorkOfAMove = 40;
    private const int MovesAtATemperature = 500;

    private SplitMix64 random = new(seed);
    private Walk? walk;
    private long movesMade;

    /// <summary>It never breaks a constraint, which makes a move several times cheaper than constraint weighting's.</summary>
    public static bool Fits(Incumbent incumbent) => incumbent is { Best: not null, Goal: NashGoal or LowestSumGoal }
        && CopyAssignment.Fits(incumbent.Model) && !incumbent.Model.HasLargeCounts;

    public void Run(Incumbent incumbent, long budget, Deadline deadline)
    {
        long end = movesMade + (budget / WorkOfAMove);
        for (; movesMade < end && incumbent.Best is { } best && !deadline.HasPassed; movesMade += MovesAtATemperature)
        {
            // The terms for the worst off are shaped around their level at the start, so short runs come first, to raise it.
            long full = 20L * model.Agents * model.TotalSupply;
            long least = goal is LowestSumGoal ? Math.Min(full, Math.Max(20L * model.TotalSupply, 3 * movesMade)) : full;
            long length = Math.Max(least, movesMade / 3);
            walk ??= new(model, goal, best, goal.Terms(best.Utility, random.Fraction()), length, random.Next());
            if (!walk.Cool())
            {
                incumbent.Offer(walk.TakeBest());
                walk = null;
            }
        }

        incumbent.Offer(walk?.TakeBest());
    }

    private sealed class Walk(SparseModel model, Goal goal, Solution start, Func<int, long, double> term, long length, ulong seed)
    {
        private readonly CopyAssignment placed = new(model, start, wishRates: []);
        private readonly long[] utility = [.. start.Utility];
        private readonly double[] terms = [.. start.Utility.Select((units, agent) => term(agent, units))];
        private readonly int[] bestOwners = new int[model.TotalSupply];
        private SplitMix64 random = new(seed);
        private double gained;
        private double bestMerit = goal.Merit(start.Utility, 0);
        private bool unreported;
        private long moves;

        /// <summary>Makes the moves of one temperature, and says whether the run goes on.</summary>
        public bool Cool()
        {
            double oneCopy = Math.Min(1, (double)model.Agents / Math.Max(1, start.Copies));
            double temperature = oneCopy * Hot * Math.Pow(Cold / Hot, (double)moves / length);
            for (int move = 0; move < MovesAtATemperature; move++)
            {
                Trade trade = placed.Propose(random.Next());
                long giver = After(trade.Giver, trade.Taken, trade.Given);
                long taker = After(trade.Taker, trade.Given, trade.Taken);
                double gain = Change(trade.Giver, giver) + Change(trade.Taker, taker);
                if (gain + (temperature * trade.Tolerance) >= 0 && placed.Allows(trade))
                {
                    placed.Make(trade);
                    Set(trade.Giver, giver);
                    Set(trade.Taker, taker);
                    gained += gain;
                    Remember();
                }
            }

            return (moves += MovesAtATemperature) < length;
        }

        public Solution? TakeBest()
        {
            (bool any, unreported) = (unreported, false);
            return any ? placed.ToSolution(bestOwners) : null;
        }

        private long After(int holder, int gets, int gives) =>
            holder == model.Agents ? 0 : utility[holder] + Value(holder, gets) - Value(holder, gives);

        private long Value(int agent, int type) => type == model.Types ? 0 : model.Values[agent][type];

        private double Change(int holder, long units) => holder == model.Agents ? 0 : term(holder, units) - terms[holder];

        private void Set(int holder, long units)
        {
            if (holder < model.Agents)
            {
                (utility[holder], terms[holder]) = (units, term(holder, units));
            }
        }

        private void Remember()
        {
            if (goal.Merit(utility, gained) is var merit && merit > bestMerit + Tolerances.ClearRatio)
            {
                (bestMerit, unreported) = (merit, true);
                placed.Owner.CopyTo(bestOwners, 0);
            }
        }
    }
}
