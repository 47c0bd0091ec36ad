namespace Evenhand.Optimization;

/// <summary>
/// The ways worth trying to fill one pile up to a target, starting with the largest item left. Items are added in falling order.
/// The last is the smallest that closes the gap, and several items are used in place of one only if they are worth less than it.
/// </summary>
internal sealed class PileFillings
{
    // There can be too many to list, so they are found and ranked a batch at a time.
    private const int BatchSize = 64;

    private readonly long[] values;
    private readonly int[] left;
    private readonly long target;
    private readonly StepBudget budget;
    private readonly long[] worthFrom;
    private readonly List<Choice> choices = [];
    private readonly Queue<Filling> batch = [];

    /// <summary><paramref name="left"/> must hold the same counts whenever <see cref="MoveNext"/> is called.</summary>
    public PileFillings(long[] values, int[] left, long target, long spare, StepBudget budget)
    {
        this.values = values;
        this.left = left;
        this.target = target;
        this.budget = budget;
        worthFrom = new long[values.Length + 1];
        for (int kind = values.Length - 1; kind >= 0; kind--)
        {
            worthFrom[kind] = worthFrom[kind + 1] + (values[kind] * left[kind]);
        }

        budget.Spend(values.Length / 8);
        int largest = left.AsSpan().IndexOfAnyExcept(0);
        choices.Add(new(largest, MostToTry(largest, 0), 0, target + spare));
    }

    public Filling Current { get; private set; } = new([], 0);

    /// <summary>False when there are no more, or the budget is spent.</summary>
    public bool MoveNext()
    {
        if (batch.Count == 0)
        {
            List<Filling> found = [];
            while (choices.Count > 0 && found.Count < BatchSize && budget.Spend(1))
            {
                Step(found);
            }

            foreach (Filling filling in found.OrderBy(filling => filling.Worth).ThenBy(filling => filling.Parts.Sum(part => part.Count)))
            {
                batch.Enqueue(filling);
            }
        }

        Current = !budget.IsSpent && batch.TryDequeue(out Filling next) ? next : new([], 0);
        return Current.Worth > 0;
    }

    /// <summary>As many of the kind as stay short of the target; but the pile's first item is taken even if it is enough alone.</summary>
    private int MostToTry(int kind, long before) => (int)Math.Clamp((target - before - 1) / values[kind], 1, left[kind]);

    /// <summary>Closes the pile as it stands, if one item can, and then goes on to smaller items or else to the next choice.</summary>
    private void Step(List<Filling> found)
    {
        (int kind, int count, long before, long most) = choices[^1];
        long worth = before + (count * values[kind]);
        if (worth >= target)
        {
            Report(found, null, worth, most);
            Advance();
            return;
        }

        int smaller = FirstBelow(target - worth, kind + 1);
        int closer = smaller - 1;
        while (closer > kind && left[closer] == 0)
        {
            closer--;
        }

        if (closer > kind || (count < left[kind] && values[kind] >= target - worth))
        {
            Report(found, closer, worth + values[closer], most);
            most = Math.Min(most, worth + values[closer] - 1);
        }

        if (most < target || !TryChoose(smaller, worth, most))
        {
            Advance();
        }
    }

    private void Report(List<Filling> found, int? closer, long worth, long most)
    {
        if (worth <= most)
        {
            IEnumerable<(int, int)> parts = choices.Select(choice => (choice.Kind, choice.Count));
            found.Add(new([.. closer is int kind ? parts.Append((kind, 1)) : parts], worth));
            budget.Spend(choices.Count);
        }
    }

    private void Advance()
    {
        while (choices.Count > 0)
        {
            Choice last = choices[^1];
            if (last.Count > 1 && last.Before + ((last.Count - 1) * values[last.Kind]) + worthFrom[last.Kind + 1] >= target)
            {
                choices[^1] = last with { Count = last.Count - 1 };
                return;
            }

            choices.RemoveAt(choices.Count - 1);
            if (choices.Count > 0 && TryChoose(last.Kind + 1, last.Before, last.Most))
            {
                return;
            }
        }
    }

    private bool TryChoose(int kind, long before, long most)
    {
        if (before + worthFrom[kind] < target)
        {
            return false;
        }

        kind += left.AsSpan(kind).IndexOfAnyExcept(0);
        choices.Add(new(kind, MostToTry(kind, before), before, most));
        return true;
    }

    private int FirstBelow(long gap, int low)
    {
        for (int high = values.Length; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = values[middle] >= gap ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>So many of one kind, added to a pile worth <paramref name="Before"/> that may come to <paramref name="Most"/> in the end.</summary>
    private readonly record struct Choice(int Kind, int Count, long Before, long Most);
}
