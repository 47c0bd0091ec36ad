namespace Evenhand.Optimization;

/// <summary>The items that one agent values and can still take, best first. Valid while items are only given out.</summary>
internal sealed class WishList
{
    private readonly Holdings holdings;
    private readonly int agent;
    private readonly int[] items;
    private int start;

    /// <summary>Among items of equal value, the one with the lower <paramref name="tieBreak"/> is better, and then the first listed.</summary>
    public WishList(Holdings holdings, int agent, long[]? tieBreak = null)
    {
        this.holdings = holdings;
        this.agent = agent;
        long[] values = holdings.Instance.Units(agent);
        int[] valued = Ranking.Valued(values);
        items = Ranking.HighestFirst(tieBreak is null ? valued : Ranking.LowestFirst(valued, tieBreak), values);
    }

    /// <summary>Her best item, or -1 if there is none.</summary>
    public int Best => At(0);

    /// <summary>The item at this place, or -1 past the end. Ask for the places in order from 0: items out of reach are dropped on the way.</summary>
    public int At(int place)
    {
        while (start + place < items.Length)
        {
            int item = items[start + place];
            if (holdings.CanTake(agent, item))
            {
                return item;
            }

            items.AsSpan(start, place).CopyTo(items.AsSpan(start + 1));
            start++;
        }

        return -1;
    }
}
