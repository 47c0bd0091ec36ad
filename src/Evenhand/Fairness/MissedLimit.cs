namespace Evenhand;

/// <summary>One count of a limit or a wish that lies outside its bounds.</summary>
public sealed class MissedLimit
{
    internal MissedLimit(Limit limit, int subject, Rational count, Rational bound, string text)
    {
        Limit = limit;
        Agent = limit.Each == LimitScope.EachAgent ? subject : null;
        Item = limit.Each == LimitScope.EachItem ? subject : null;
        Count = count;
        Bound = bound;
        Text = text;
    }

    /// <summary>The limit or wish.</summary>
    public Limit Limit { get; }

    /// <summary>Whose count it is, if there is one for each agent.</summary>
    public int? Agent { get; }

    /// <summary>Which item's count it is, if there is one for each item.</summary>
    public int? Item { get; }

    /// <summary>What the count comes to.</summary>
    public Rational Count { get; }

    /// <summary>The least or the most that it misses.</summary>
    public Rational Bound { get; }

    /// <summary>How far it is off, above 0.</summary>
    public Rational Amount => Count > Bound ? Count - Bound : Bound - Count;

    /// <summary>The same in a sentence.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}
