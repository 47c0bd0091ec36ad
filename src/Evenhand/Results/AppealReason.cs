namespace Evenhand;

/// <summary>Why an agent did not get an item.</summary>
public enum AppealReason
{
    /// <summary>The time ran out before it was decided.</summary>
    Unknown,

    /// <summary>She has it.</summary>
    Held,

    /// <summary>A division that gives it to her is as good by the rule's aims.</summary>
    Tie,

    /// <summary>Every division that gives it to her is worse by the rule's aims.</summary>
    Costs,

    /// <summary>The constraints allow it, but not with the rule's fairness.</summary>
    Unfair,

    /// <summary>The constraints do not allow it.</summary>
    Limit,

    /// <summary>The rule takes turns, and it did not fall to her.</summary>
    Turn,

    /// <summary>The rule is a lottery, and she did not win it.</summary>
    Draw,

    /// <summary>A division that gives it to her is better by the rule's aims, so this one is not the rule's best.</summary>
    NotBest,
}
