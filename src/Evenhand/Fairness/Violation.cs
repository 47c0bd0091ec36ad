namespace Evenhand;

/// <summary>One broken constraint.</summary>
public sealed class Violation
{
    internal Violation(ViolationKind kind, int? agent, int? item, string text)
    {
        Kind = kind;
        Agent = agent;
        Item = item;
        Text = text;
    }

    /// <summary>Which constraint is broken.</summary>
    public ViolationKind Kind { get; }

    /// <summary>The agent concerned, if there is one.</summary>
    public int? Agent { get; }

    /// <summary>The item concerned, if there is one.</summary>
    public int? Item { get; }

    /// <summary>For <see cref="ViolationKind.Limit"/>, which one is broken, and by how much.</summary>
    public MissedLimit? Missed { get; internal init; }

    /// <summary>The same in a sentence.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}
