using Evenhand.Formats.Reading.Roles;

namespace Evenhand.Formats;

/// <summary>An instance, and how it was read.</summary>
public sealed class ReadResult
{
    internal ReadResult(
        Instance instance, string layout, ReadMessage readBack, IEnumerable<ReadMessage> messages,
        IReadOnlyList<TableReading> tables, InputFacts facts)
    {
        (Instance, Layout, ReadBack, Messages, Tables, Facts) = (instance, layout, readBack, [.. messages], tables, facts);
        Notes = [.. Messages.Select(message => message.Text)];
        facts.Doubts = [.. Messages.Where(message => message.IsDoubt)];
    }

    /// <summary>The values and constraints, with the options applied.</summary>
    public Instance Instance { get; }

    /// <summary>
    /// How the input was read, in words that follow "read as": "a grid with people in rows".
    /// Like the notes, it is for people and its wording may change.
    /// </summary>
    public string Layout { get; }

    /// <summary>
    /// A sentence or two from the input, such as "Ann's first choice is Robots", so that a reversed meaning is seen at once. Where the
    /// input gives no clue, its remedies are the other meanings.
    /// </summary>
    public ReadMessage ReadBack { get; }

    /// <summary>Whatever was skipped, renamed or assumed, one line each.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The <see cref="Notes"/> as data.</summary>
    public IReadOnlyList<ReadMessage> Messages { get; }

    /// <summary>
    /// The roles in each table that was read: the table of values, unless they were JSON or PrefLib, and then the side tables.
    /// </summary>
    internal IReadOnlyList<TableReading> Tables { get; }

    /// <summary>What the file knew beside the instance, to be passed on to the writers.</summary>
    public InputFacts Facts { get; }
}
