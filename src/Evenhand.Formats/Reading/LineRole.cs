namespace Evenhand.Formats;

/// <summary>
/// What a column or a row of a table holds. <c>--role</c> spells each in lower case with hyphens, as in <c>max-items</c>.
/// </summary>
public enum LineRole
{
    /// <summary>Nothing that is read: bookkeeping, a remark or a total.</summary>
    Skip,

    /// <summary>A row of headings. It is found, and cannot be assigned.</summary>
    Heading,

    /// <summary>The people's names. Two such columns are joined.</summary>
    Person,

    /// <summary>The people's e-mail addresses.</summary>
    Email,

    /// <summary>The people's member numbers or other IDs.</summary>
    Id,

    /// <summary>The items' names. Two such columns are joined.</summary>
    Item,

    /// <summary>Values, where higher is better. Beside columns of choices, the value of the choice that it is paired with.</summary>
    Value,

    /// <summary>Ranks, where 1 is best.</summary>
    Rank,

    /// <summary>One item that the person chose. Such columns hold the first, second and later choices.</summary>
    Choice,

    /// <summary>Several items in each cell, the best first.</summary>
    Ranking,

    /// <summary>Several items in each cell, all wanted alike.</summary>
    Ticks,

    /// <summary>Any mark here forbids the person and item of the row.</summary>
    ConflictMark,

    /// <summary>The word "conflict" or -1 here forbids the person and item of the row, and "pin" or 1 pins them.</summary>
    PairMark,

    /// <summary>The most items for each person.</summary>
    MaxItems,

    /// <summary>The fewest items for each person.</summary>
    MinItems,

    /// <summary>Each person's entitlement.</summary>
    Entitlement,

    /// <summary>Each item's copies.</summary>
    Copies,

    /// <summary>Each item's category.</summary>
    Category,

    /// <summary>The limit of each category.</summary>
    CategoryLimit,

    /// <summary>The items that each person may not hold.</summary>
    Conflicts,

    /// <summary>The items that may not be held with each item.</summary>
    ConflictsWith,

    /// <summary>How much to hand out.</summary>
    Handout,

    /// <summary>The fewest people for each item.</summary>
    MinCopies,

    /// <summary>Whether each item may get nobody instead of its minimum.</summary>
    Optional,

    /// <summary>How many times each item comes up.</summary>
    Times,

    /// <summary>The items that each person must hold.</summary>
    Pins,

    /// <summary>Beside each item of one group, the most of them that a person may hold.</summary>
    GroupLimit,

    /// <summary>The least that each person's items must be worth to her.</summary>
    MinValue,

    /// <summary>The money to share.</summary>
    Cash,

    /// <summary>The most that each person pays.</summary>
    MaxPayment,

    /// <summary>Something else that is known of each person or item, kept as an <see cref="AttributeColumn"/>.</summary>
    Attribute,

    /// <summary>In each cell, the people who can take the item that the row and the column name together.</summary>
    People,

    /// <summary>What is added to each person's share in everyone's eyes.</summary>
    HeadStart,
}
