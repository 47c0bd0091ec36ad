using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Search.Construction;

namespace Evenhand.Rules.Lottery;

/// <summary>
/// Probabilistic serial (Bogomolnaia and Moulin): everyone eats her best remaining item at the same speed, and what she eats of an item
/// is her chance of it. Times are exact.
/// </summary>
internal sealed class ProbabilisticSerial
{
    private readonly Instance instance;
    private readonly int[] tieOrder;
    private readonly int[][] valued;
    private readonly int[] nextChoice;
    private readonly List<Meal>[] meals;
    private readonly Dictionary<int, Plate> plates = [];
    private readonly bool[] isGone;
    private readonly PriorityQueue<int, Rational> endings = new();

    private ProbabilisticSerial(Instance instance, int[] tieOrder)
    {
        this.instance = instance;
        this.tieOrder = tieOrder;
        int[] tieRank = Arithmetic.Inverse(tieOrder);
        long[] TieBreak(SparseRow row) => [.. Enumerable.Range(0, row.Stored.Length).Select(place => (long)tieRank[row.IndexAt(place)])];
        int[] agents = Arithmetic.Indexes(instance.AgentCount);
        valued = Array.ConvertAll(agents, agent => Ranking.Goods(instance.Row(agent), TieBreak(instance.Row(agent))));
        nextChoice = new int[agents.Length];
        meals = Array.ConvertAll(agents, _ => new List<Meal>());
        isGone = [.. Enumerable.Range(0, instance.ItemCount).Select(item => instance.Constraints.Copies(item) == 0)];
    }

    /// <summary>What each agent eats, in order; null if the time runs out.</summary>
    /// <param name="instance">Goods, of which each agent may hold one, or any number if there are no copies.</param>
    /// <param name="tieOrder">The order in which an agent eats items that she values alike.</param>
    /// <param name="end">When everyone stops, unless all that she may hold is gone sooner.</param>
    /// <param name="deadline">When to give up.</param>
    public static List<Meal>[]? Eat(Instance instance, int[] tieOrder, Rational end, Deadline deadline)
    {
        var eating = new ProbabilisticSerial(instance, tieOrder);
        eating.MoveOn([.. Enumerable.Range(0, instance.AgentCount).Where(agent => instance.Constraints.Capacity(agent) > 0)], 0);
        while (eating.endings.TryPeek(out _, out Rational now) && now < end)
        {
            eating.MoveOn(eating.ClearPlatesEndingAt(now), now);
            if (deadline.HasPassed)
            {
                return null;
            }
        }

        foreach (int item in eating.plates.Keys.ToArray())
        {
            eating.Clear(item, end);
        }

        return eating.meals;
    }

    private List<int> ClearPlatesEndingAt(Rational now)
    {
        List<int> hungry = [];
        while (endings.TryPeek(out int item, out Rational ending) && ending == now)
        {
            // A newcomer brings an ending forward, so the item's earlier entries come up after it is gone.
            endings.Dequeue();
            if (!isGone[item])
            {
                hungry.AddRange(Clear(item, now));
            }
        }

        return hungry;
    }

    private IEnumerable<int> Clear(int item, Rational now)
    {
        plates.Remove(item, out Plate? plate);
        isGone[item] = true;
        foreach ((Rational start, int[] agents) in plate!.Sittings)
        {
            var meal = new Meal(item, start, now);
            Array.ForEach(agents, agent => meals[agent].Add(meal));
        }

        return plate.Sittings.SelectMany(sitting => sitting.Agents);
    }

    private void MoveOn(List<int> hungry, Rational now)
    {
        foreach (IGrouping<int, int> newcomers in hungry.GroupBy(BestRemaining).Where(group => group.Key >= 0))
        {
            int item = newcomers.Key;
            if (!plates.TryGetValue(item, out Plate? plate))
            {
                plates[item] = plate = new(instance.Constraints.Copies(item));
            }

            endings.Enqueue(item, plate.Seat([.. newcomers], now));
        }
    }

    /// <summary>After the items that she values come those worth 0 to her. It is -1 once all that she may hold is gone.</summary>
    private int BestRemaining(int agent)
    {
        int[] wanted = valued[agent];
        for (ref int next = ref nextChoice[agent]; next < wanted.Length + tieOrder.Length; next++)
        {
            int item = next < wanted.Length ? wanted[next] : tieOrder[next - wanted.Length];
            if (!isGone[item] && !instance.Constraints.HasConflict(agent, item))
            {
                return item;
            }
        }

        return -1;
    }

    /// <summary>An item while it is being eaten.</summary>
    private sealed class Plate(int copies)
    {
        private Rational sumOfStarts;
        private int eaters;

        public List<(Rational Start, int[] Agents)> Sittings { get; } = [];

        /// <summary>Returns when the item will be gone, if nobody else comes.</summary>
        public Rational Seat(int[] agents, Rational now)
        {
            Sittings.Add((now, agents));
            sumOfStarts += now * agents.Length;
            eaters += agents.Length;
            return (sumOfStarts + copies) / eaters;
        }
    }
}
