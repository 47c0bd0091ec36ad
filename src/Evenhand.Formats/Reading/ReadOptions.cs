namespace Evenhand.Formats;

/// <summary>
/// How to read a file, and the constraints to add to it. Whatever is left null is found from the content.
/// Messages and notes name a property by its command-line flag, which starts its description here.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>
    /// <c>--levels</c>: what words are worth, as in <c>yes=2,maybe=1,no=conflict</c>. The word <c>blank</c> stands for
    /// an empty cell, and in a ranking <c>1=10,2=6</c> gives the worth of each place.
    /// </summary>
    public string? Levels { get; init; }

    /// <summary>
    /// <c>--transpose</c> (true): the agents are the columns. <c>--no-transpose</c> (false): they are the rows, whatever the corner heading
    /// says.
    /// </summary>
    public bool? Transpose { get; init; }

    /// <summary><c>--normalize</c>: scale every agent's values to the same total.</summary>
    public bool Normalize { get; init; }

    /// <summary><c>--copies N</c>: each item goes to this many different agents.</summary>
    public int? Copies { get; init; }

    /// <summary><c>--max-items N</c>: the most items that an agent may hold.</summary>
    public int? MaxItems { get; init; }

    /// <summary><c>--min-items N</c>: the fewest items that an agent must hold.</summary>
    public int? MinItems { get; init; }

    /// <summary><c>--category-limit N</c>: the most items of one category that an agent may hold.</summary>
    public int? CategoryLimit { get; init; }

    /// <summary>
    /// <c>--partial</c> (<see cref="Handout.Partial"/>) or <c>--require-all</c> (<see cref="Handout.All"/>): how many of the copies must be
    /// handed out.
    /// </summary>
    public Handout? Handout { get; init; }

    /// <summary><c>--min-copies N</c>: the fewest agents that each item must go to.</summary>
    public int? MinCopies { get; init; }

    /// <summary><c>--allow-closed</c>: an item may get nobody instead of its minimum.</summary>
    public bool AllowClosed { get; init; }

    /// <summary><c>--min-value N</c>: a floor on everyone's value. <c>best</c> is <see cref="DivideOptions.BestMinValue"/>.</summary>
    public Rational? MinValue { get; init; }

    /// <summary><c>--cash AMOUNT</c>: money to share; below 0 for a bill.</summary>
    public Rational? Cash { get; init; }

    /// <summary><c>--max-payment AMOUNT</c>: the most that an agent pays.</summary>
    public Rational? MaxPayment { get; init; }

    /// <summary><c>--max-payment any</c>: payments have no limit, whatever <see cref="MaxPayment"/> is.</summary>
    public bool UnlimitedPayments { get; init; }

    /// <summary><c>--pin PERSON=ITEM</c>, repeatable: pairs that must be in the division. An address or an ID names a person too.</summary>
    public IReadOnlyList<(string Agent, string Item)> Pins { get; init; } = [];

    /// <summary><c>--pins FILE</c>, repeatable: more such pairs, in any form that <see cref="AllocationReader"/> reads.</summary>
    public IReadOnlyList<SideTable> PinTables { get; init; } = [];

    /// <summary><c>--max-per-day N</c>: the most items on one day for an agent. It implies <see cref="NoOverlap"/>.</summary>
    public int? MaxPerDay { get; init; }

    /// <summary><c>--max-per-week N</c>: the most items in one week for an agent. It implies <see cref="NoOverlap"/>.</summary>
    public int? MaxPerWeek { get; init; }

    /// <summary><c>--no-overlap</c>: nobody holds two items whose times, as their names give them, overlap.</summary>
    public bool NoOverlap { get; init; }

    /// <summary>
    /// <c>--without NAME</c>, repeatable: people and items to leave out, in any format. All others keep their names or numbers. Where a
    /// person and an item share a name, <c>person:3</c> and <c>item:3</c> tell them apart.
    /// </summary>
    public IReadOnlyList<string> Without { get; init; } = [];

    /// <summary><c>--chores</c>: the numbers are costs, and each is read as its negative.</summary>
    public bool Chores { get; init; }

    /// <summary>
    /// <c>--rule ID</c>: the rule that will be run, if there is just one. For one that takes no negative values, HotCRP's negative
    /// preferences are read as 0.
    /// </summary>
    public Rule? Rule { get; init; }

    /// <summary><c>--constraints FILE</c>, repeatable: small tables of figures for each agent, item or category, or of conflicts.</summary>
    public IReadOnlyList<SideTable> SideTables { get; init; } = [];

    /// <summary><c>--sheet NAME</c>: the sheet of a workbook to read, by name or by number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary><c>--encoding NAME</c>: the encoding of a text file that has no byte-order mark, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary><c>--delimiter CHAR</c>: what separates the cells of a text file. One character, or <c>tab</c> or <c>space</c>.</summary>
    public string? Delimiter { get; init; }

    /// <summary><c>--decimal-mark point|comma</c>: settles whether <c>1,234</c> is a little over one or over a thousand.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>
    /// <c>--round DIGITS</c>: round every value to this many decimal places, halves up, and say so in a note. Values are
    /// otherwise kept exact, for which floating-point numbers written in full have too many digits.
    /// </summary>
    public int? Round { get; init; }

    /// <summary><c>--header</c> (true) or <c>--no-header</c> (false): whether a table starts with a row of headings.</summary>
    public bool? Header { get; init; }

    /// <summary><c>--row-names</c> (true) or <c>--no-row-names</c> (false): whether the first column of a grid holds names.</summary>
    public bool? RowNames { get; init; }

    /// <summary><c>--agent-column HEADING</c>: the column that names the agents, by heading or by number from 1.</summary>
    public string? AgentColumn { get; init; }

    /// <summary><c>--item-column HEADING</c>: the column that names the items, by heading or by number from 1.</summary>
    public string? ItemColumn { get; init; }

    /// <summary>
    /// <c>--value-column HEADING</c>: in rows of agent, item and value, the column of values, by heading or by number from 1.
    /// </summary>
    public string? ValueColumn { get; init; }

    /// <summary><c>--ignore NAME</c>, repeatable: the columns and rows of a table to leave out, by heading or name.</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>
    /// <c>--keep NAME</c>, repeatable: columns and rows of a grid that are items or agents although named like "Total", "Notes" or
    /// "Copies".
    /// </summary>
    public IReadOnlyList<string> Keep { get; init; } = [];

    /// <summary><c>--role COLUMN=ROLE</c>, repeatable: gives a column another role, in the table of values or in a side table.</summary>
    public IReadOnlyList<RoleAssignment> Roles { get; init; } = [];

    /// <summary><c>--ranks</c> (true): a table's numbers are ranks, where 1 is best. <c>--no-ranks</c> (false): they are values.</summary>
    public bool? Ranks { get; init; }

    /// <summary><c>--ticks free|busy</c>: what a tick means, be it a mark, a yes, a 1, or a name in a list.</summary>
    public TickMeaning? Ticks { get; init; }

    /// <summary>
    /// No flag: for a server, lowers the limit of 100 million values, and in proportion the limits on a table's cells and an
    /// unpacked workbook. It also limits agents times items, since a small file can stand for a large instance.
    /// </summary>
    public int? MaxValues { get; init; }

    /// <summary>No flag: as <see cref="MaxValues"/>, but the pairs that a list leaves out do not count.</summary>
    public int? MaxStatedValues { get; init; }
}
