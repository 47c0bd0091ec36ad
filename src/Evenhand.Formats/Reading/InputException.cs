using Evenhand.Formats.Reading;

namespace Evenhand.Formats;

/// <summary>
/// The input cannot be read. The message is one line, fit to show to a user, that names the file, the place and the cause.
/// </summary>
public sealed class InputException : Exception
{
    private readonly Place place;

    internal InputException(string name, string cause, Place place = default)
        : this(name, ReadMessage.Plain(cause), place)
    {
    }

    internal InputException(string name, ReadMessage fault, Place place = default)
        : base(Phrase.OneLine($"{name}{place}: {fault.Text}"))
    {
        (InputName, this.place, Fault) = (name, place, fault);
    }

    /// <summary>The message without the file and the place.</summary>
    public string Cause => Fault.Text;

    /// <summary>The cause as data, with the options that would help.</summary>
    public ReadMessage Fault { get; }

    /// <summary>The row or line at fault, counted from 1, if there is one.</summary>
    public int? Row => place.Row;

    /// <summary>The column at fault, counted from 1, if there is one.</summary>
    public int? Column => place.Column;

    /// <summary>The name of the agent whose value is at fault, if known.</summary>
    public string? Agent { get; internal init; }

    /// <summary>The name of the item whose value is at fault, if known.</summary>
    public string? Item { get; internal init; }

    /// <summary>
    /// The words that need <see cref="ReadOptions.Levels"/>, each with its count, most frequent first. Empty for any other fault.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, int>> UnknownWords { get; internal init; } = [];

    /// <summary>The file, and the sheet if it has several.</summary>
    internal string InputName { get; }

    internal InputException With(ReadMessage fault) =>
        new(InputName, fault, place) { Agent = Agent, Item = Item, UnknownWords = UnknownWords };
}
