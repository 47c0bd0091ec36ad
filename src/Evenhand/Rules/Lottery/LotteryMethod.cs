using System.Numerics;
using Evenhand.Common;
using Evenhand.Draws;
using Evenhand.Instances;
using Evenhand.Results;
using Evenhand.Solver.Control;
using Node = Evenhand.Rules.Lottery.CycleRounding.Node;

namespace Evenhand.Rules.Lottery;

/// <summary>
/// The lottery of Aziz, Freeman, Shah and Vaish: <see cref="ProbabilisticSerial"/> sets the chances, and each agent then draws one item
/// from what she ate in each unit of time.
/// </summary>
internal sealed class LotteryMethod : Method
{
    private const int Nobody = -1;

    public override string Summary => "Gives everyone chances that nobody would swap for another's, and then draws one division.";

    public override string Guarantee => "Nobody prefers another's chances, and every outcome is EF1. "
        + "It takes copies and conflicts only with one item each.";

    public override ConstraintKinds Supports => ConstraintKinds.AgentConflicts | ConstraintKinds.Copies | ConstraintKinds.MaxItems;

    public override bool TakesTurns => false;

    public override FairnessProperty? Promise(Instance instance) => FairnessProperty.Ef1;

    public override string? Objection(Instance instance) =>
        instance.Constraints.Handout == Handout.All ? "does not support requiring every copy to be handed out"
        : instance.Constraints.Kinds != ConstraintKinds.None && !instance.Constraints.AllowsOneItemEach
            ? $"supports {English.List(ConstraintNames.Of(instance.Constraints.Kinds))} only with at most one item each"
        : null;

    public override Outcome Run(Job job)
    {
        Instance instance = job.Instance;
        Draw draw = job.Lineup.Draw ?? throw new InvalidOperationException("A lottery's people are in a drawn order.");
        Rational end = instance.Constraints.AllowsOneItemEach ? 1 : new Rational(instance.ItemCount, instance.AgentCount);
        Deadline deadline = job.Deadline.AtLeast(Tuning.Time.Grace);
        return ProbabilisticSerial.Eat(instance, TieOrder(instance, draw), end, deadline) is { } meals
            && DrawOutcome(instance, meals, draw.With("outcome"), deadline) is { } bundles
            ? Outcome.Constructed(bundles) with
            {
                Chances = Array.ConvertAll(meals, eaten => eaten.Select(meal => (meal.Item, meal.Length)).ToArray()),
            }
            : Outcome.Failed(Causes.LotteryUnfinished());
    }

    /// <summary>
    /// Of items that she values alike, she first eats what fewest people want, so that she takes least from those who do.
    /// </summary>
    private static int[] TieOrder(Instance instance, Draw draw)
    {
        int[] admirers = new int[instance.ItemCount];
        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            foreach ((int item, _) in instance.Row(agent))
            {
                admirers[item]++;
            }
        }

        return [.. draw.With("ties").Order(instance.Items)
            .OrderBy(item => (double)admirers[item] / Math.Max(1, instance.Constraints.Copies(item)))];
    }

    /// <summary>Matches units of time to items. What either leaves unmatched goes to nobody, so that every sum is whole.</summary>
    private static int[][]? DrawOutcome(Instance instance, List<Meal>[] meals, Draw draw, Deadline deadline)
    {
        HashSet<Rational> times = [0, .. meals.SelectMany(eaten => eaten).Distinct().Select(meal => meal.End)];
        BigInteger whole = times.Aggregate(
            BigInteger.One, (multiple, time) => multiple / BigInteger.GreatestCommonDivisor(multiple, time.Denominator) * time.Denominator);
        var ticks = times.ToDictionary(time => time, time => time.Numerator * (whole / time.Denominator));
        var rounding = new CycleRounding(whole, draw);
        Node[] items = Array.ConvertAll(Arithmetic.Indexes(instance.ItemCount), item => new Node(item));
        var eatenOf = new BigInteger[items.Length];
        (Node noAgent, Node noItem) = (new(Nobody), new(Nobody));
        for (int agent = 0; agent < meals.Length; agent++)
        {
            (Node unit, BigInteger now, BigInteger endOfUnit) = (new(agent), 0, whole);
            foreach (Meal meal in meals[agent])
            {
                for (BigInteger end = ticks[meal.End]; now < end;)
                {
                    BigInteger amount = BigInteger.Min(end, endOfUnit) - now;
                    rounding.Add(unit, items[meal.Item], amount);
                    eatenOf[meal.Item] += amount;
                    now += amount;
                    if (now == endOfUnit)
                    {
                        (unit, endOfUnit) = (new(agent), endOfUnit + whole);
                    }
                }

                if (deadline.HasPassed)
                {
                    return null;
                }
            }

            rounding.Add(unit, noItem, endOfUnit - now);
        }

        BigInteger spareInAll = 0;
        for (int item = 0; item < items.Length; item++)
        {
            BigInteger spare = (whole - (eatenOf[item] % whole)) % whole;
            rounding.Add(noAgent, items[item], spare);
            spareInAll += spare;
        }

        rounding.Add(noAgent, noItem, (whole - (spareInAll % whole)) % whole);
        ILookup<int, int> won =
            rounding.Chosen.Where(pair => pair.Right != noItem).ToLookup(pair => pair.Left.Owner, pair => pair.Right.Owner);
        return Array.ConvertAll(Arithmetic.Indexes(meals.Length), agent => won[agent].ToArray());
    }
}
