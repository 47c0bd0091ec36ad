using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading;

/// <summary>One input while it is being read: its name for messages, the options, and the notes so far.</summary>
internal sealed record Source(string Name, ReadOptions Options)
{
    private readonly List<ReadMessage> notes = [];

    public Levels Levels { get; private init; } = new(Name, Options.Levels);

    /// <summary>The roles asked for in this input and in those that go with it.</summary>
    public RoleRequests Roles { get; } = new(Options);

    /// <summary>The file's name if this is a side table.</summary>
    public string? SideName { get; private init; }

    public IReadOnlyList<ReadMessage> Notes => notes;

    public bool IsValue(string text) => Levels.IsValue(text);

    public void Note(ReadMessage note) => notes.Add(note.Between(SideName is null ? "" : $"{SideName}: "));

    public void Note(string note) => Note(ReadMessage.Plain(note));

    public InputException Error(ReadMessage fault, Place place = default, string? agent = null, string? item = null) =>
        new(Name, fault, place) { Agent = agent, Item = item };

    public InputException Error(string cause, Place place = default, string? agent = null, string? item = null) =>
        Error(ReadMessage.Plain(cause), place, agent, item);

    /// <summary>Runs a reader, and words whatever the instance refuses as a fault of this input.</summary>
    public ReadResult Building(Func<ReadResult> read)
    {
        try
        {
            return read();
        }
        catch (InvalidInstanceException error)
        {
            throw Error(error.Message);
        }
    }

    /// <summary>A sheet of this input.</summary>
    public Source Sheet(string sheet) => this with { Name = $"{Name}, sheet {Phrase.Quote(sheet)}" };

    /// <summary>Another file that goes with this one. Its notes name it.</summary>
    public Source Beside(string other) => this with
    {
        Name = other,
        SideName = other,
        Options = new()
        {
            Encoding = Options.Encoding,
            DecimalMark = Options.DecimalMark,
            MaxValues = Options.MaxValues,
            MaxStatedValues = Options.MaxStatedValues,
        },
        Levels = new(other, null),
    };
}
