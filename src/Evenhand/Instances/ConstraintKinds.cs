namespace Evenhand;

/// <summary>The kinds of constraint that an instance uses, or that a rule honours.</summary>
[Flags]
public enum ConstraintKinds
{
    /// <summary>No constraint: every item goes to exactly one agent, and anyone may hold anything.</summary>
    None = 0,

    /// <summary>An agent may not hold some item.</summary>
    AgentConflicts = 1,

    /// <summary>Some item has a number of copies other than one.</summary>
    Copies = 2,

    /// <summary>An agent may hold only so many items.</summary>
    MaxItems = 4,

    /// <summary>An agent must hold at least so many items.</summary>
    MinItems = 8,

    /// <summary>Two items may not go to the same agent.</summary>
    ItemConflicts = 16,

    /// <summary>An agent may hold only so many items of a category.</summary>
    Categories = 32,

    /// <summary>The agents' entitlements differ.</summary>
    Entitlements = 64,

    /// <summary>Only what adds welfare is handed out: <see cref="Handout.Partial"/>.</summary>
    Partial = 128,

    /// <summary>An agent must hold some item.</summary>
    Pins = 256,

    /// <summary>Some item must go to at least so many agents, or perhaps to none.</summary>
    MinCopies = 512,

    /// <summary>An agent's bundle must be worth at least so much to her.</summary>
    MinValues = 1024,

    /// <summary>An agent may hold only so many items of an <see cref="ItemGroup"/>.</summary>
    Groups = 2048,

    /// <summary>There is cash to share or a bill to pay, or agents may pay one another.</summary>
    Money = 4096,

    /// <summary>A <see cref="Limit"/> must be kept.</summary>
    Limits = 8192,

    /// <summary>A <see cref="Limit"/> may be missed at a cost.</summary>
    Wishes = 16384,

    /// <summary>An agent has a head start.</summary>
    HeadStarts = 32768,
}
