namespace Evenhand;

/// <summary>What a rule maximised, where that is not welfare.</summary>
public sealed class Objective
{
    internal Objective(string id, string description, Rational value, Rational? upperBound)
    {
        Id = id;
        Description = description;
        Value = value;
        UpperBound = upperBound;
    }

    /// <summary>"nash_product", "lowest_value" or "maximin_fraction".</summary>
    public string Id { get; }

    /// <summary>The same in a few words.</summary>
    public string Description { get; }

    /// <summary>What the allocation reaches. A Nash product can have hundreds of digits.</summary>
    public Rational Value { get; }

    /// <summary>What no allocation exceeds; null if no bound was established in time.</summary>
    public Rational? UpperBound { get; }

    /// <summary>For the Nash product, how many agents have a positive value: the product is over those.</summary>
    public int? PositiveAgents { get; internal init; }

    /// <summary>For the maximin fraction, each agent's share.</summary>
    public IReadOnlyList<MaximinShare>? Shares { get; internal init; }

    internal Objective WithShares(MaximinShare[] shares) => new(Id, Description, Value, UpperBound) { Shares = shares.AsReadOnly() };
}
