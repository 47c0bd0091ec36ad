namespace Evenhand;

/// <summary>The most that an agent could secure by cutting the items into one pile for each agent and taking the worst pile.</summary>
public sealed class MaximinShare
{
    internal MaximinShare(Rational atLeast, Rational atMost)
    {
        AtLeast = atLeast;
        AtMost = atMost;
    }

    /// <summary>The worst pile of the best cut found: the share itself when <see cref="IsExact"/>.</summary>
    public Rational AtLeast { get; }

    /// <summary>What no cut can exceed.</summary>
    public Rational AtMost { get; }

    /// <summary>Whether the share was decided in time.</summary>
    public bool IsExact => AtLeast == AtMost;

    /// <summary>Whether a bundle of this value meets the share; null if that was not decided in time.</summary>
    public bool? IsMetBy(Rational value) => value >= AtMost ? true : value < AtLeast ? false : null;
}
