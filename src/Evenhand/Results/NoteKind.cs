namespace Evenhand;

/// <summary>What a <see cref="Note"/> is about, so that a front end can add its own way to act on it.</summary>
public enum NoteKind
{
    /// <summary>The agents' totals differ widely; <see cref="Instance.Normalize"/> would give each the same say.</summary>
    UnevenTotals,

    /// <summary>There are far more copies than the agents can take; <see cref="Handout.Partial"/> is probably meant.</summary>
    SpareCopies,

    /// <summary>The constraints cost the rule its guarantee; the text says what the audit found.</summary>
    NoGuarantee,

    /// <summary>A figure could not be decided in time.</summary>
    NotDecided,

    /// <summary>A figure has no meaning under the instance's constraints.</summary>
    NotDefined,

    /// <summary><see cref="Handout.Partial"/> has left chores that nobody does.</summary>
    ChoresUndone,

    /// <summary>People with equal claims were treated differently, and a draw settled it. The first agent lost to the second.</summary>
    SettledByDraw,

    /// <summary>The rule took people in the order listed; <see cref="TurnOrder.Drawn"/> would give each the same chance.</summary>
    ListedOrder,

    /// <summary>The rule took people in a drawn order, which is that of the agents.</summary>
    DrawnOrder,

    /// <summary>The allocation is one outcome of a lottery.</summary>
    Lottery,

    /// <summary>Some wishes are missed.</summary>
    MissedWishes,
}
