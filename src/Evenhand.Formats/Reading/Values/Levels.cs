using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Values;

/// <summary>What --levels says that words, numbers and empty cells are worth.</summary>
internal sealed class Levels
{
    public const string Blank = "blank";

    /// <summary>How many words without a worth a message lists.</summary>
    public const int WordsShown = 8;

    private const int LongestWord = 300;

    private readonly Dictionary<string, Entry> entries = [];

    public Levels(string name, string? text)
    {
        string word = "";
        foreach (string piece in text?.Split(',') ?? [])
        {
            // A word may hold a comma ("Yes, please"). A value may not, so "0,5" is caught here.
            int equals = piece.LastIndexOf('=');
            if (equals >= 0)
            {
                Add(name, word + piece[..equals], piece[(equals + 1)..].Trim());
                word = "";
            }
            else if (entries.Count > 0 && NumberText.TryWhole(piece.Trim(), out _))
            {
                throw new InputException(name, OptionFaults.LevelWithComma());
            }
            else if (!string.IsNullOrWhiteSpace(piece))
            {
                word += piece + ",";
            }
        }

        if (word.Length > 0)
        {
            throw new InputException(name, OptionFaults.LevelWithoutWorth(word.TrimEnd(',')));
        }
    }

    /// <summary>Whether some number is given another worth, or is a conflict.</summary>
    public bool HasNumbers { get; private set; }

    /// <summary>
    /// Whether a number above 0 is given another value. The file's numbers are then labels, such as ranks, and each needs one.
    /// </summary>
    public bool RelabelsNumbers { get; private set; }

    /// <summary>Whether empty cells, or pairs that a file does not mention, are given a worth.</summary>
    public bool HasBlank => entries.ContainsKey(Blank);

    /// <summary>Whether some word or number of the file was given a worth other than 0.</summary>
    public bool GaveValues => entries.Values.Any(entry => entry.IsUsed && entry.Worth.Value.Sign != 0);

    /// <summary>Gives a program's own words their usual worth, where the cells use them and --levels is silent.</summary>
    public void Assume(Source source, string usual, List<string> cells)
    {
        var assumed = new Levels(source.Name, usual);
        if (cells.Exists(cell => assumed.entries.ContainsKey(CellText.WordKey(cell))))
        {
            assumed.entries.ToList().ForEach(entry => entries.TryAdd(entry.Key, entry.Value with { IsUsed = true }));
            IEnumerable<string> readings = assumed.entries.Keys.Select(key => $"{Phrase.Quote(entries[key].Word)} as {entries[key].Worth}");
            source.Note(ReadNotes.WordsRead(string.Join(", ", readings)));
        }
    }

    /// <summary>The levels as given so far, with these words added.</summary>
    public Remedy With(IEnumerable<string> words)
    {
        IEnumerable<string> given =
            entries.Values.Select(entry => $"{entry.Word}={(entry.Worth.IsConflict ? "conflict" : entry.Worth.Value)}");
        IEnumerable<string> wanted = words.Where(word => word.Length <= LongestWord).Take(WordsShown + 1).Select(word => $"{word}=N");
        return Remedy.Ask(ReadOption.Levels, Phrase.Argument(string.Join(',', given.Concat(wanted))));
    }

    /// <summary>The worth given to this word, or else to the English word of its level.</summary>
    public Worth? Given(string key, bool orItsLevel = true) =>
        Find(key) ?? (orItsLevel && entries.Count > 0 && LevelWords.Name(LevelWords.Of(key)) is { } english ? Find(english) : null);

    public Worth? Given(Rational number) => HasNumbers ? Find(number.ToString()) : null;

    /// <summary>The worth given to a word, or else its usual one.</summary>
    public Worth? Of(string word) => Given(CellText.WordKey(word)) ?? Worth.Of(LevelWords.Of(CellText.WordKey(word)));

    /// <summary>Whether the text could be a value, as opposed to a name, a heading or a remark.</summary>
    public bool IsValue(ReadOnlySpan<char> text) =>
        NumberText.TryWhole(text, out _)
        || NumberText.TryParse(text, out _)
        || (text.Length is > 0 and <= LongestWord && IsAnswer(CellText.WordKey(text)))
        || (Unpinned(text) is { IsEmpty: false } rest && rest.Length < text.Length);

    /// <summary>The text without a mark that pins it. What --levels explains, or is no value without it, has no such mark.</summary>
    public ReadOnlySpan<char> Unpinned(ReadOnlySpan<char> text) =>
        PinMark.Strip(text) is var rest && rest.Length < text.Length && text.Length <= LongestWord
            && !entries.ContainsKey(CellText.WordKey(text)) && (rest.IsEmpty || IsValue(rest))
            ? rest
            : text;

    /// <summary>Says which entries matched nothing, since that is often a slip. Yes, maybe and no need not all occur.</summary>
    public void NoteUnused(Source source)
    {
        if (entries.Count == 0)
        {
            return;
        }

        bool anyUsed = entries.Values.Any(entry => entry.IsUsed);
        string[] unused = [.. entries.Where(entry => !entry.Value.IsUsed && !(anyUsed && LevelWords.Of(entry.Key) != Level.Unknown)).Select(
            entry => entry.Value.Word)];
        if (unused.Length > 0)
        {
            source.Note(ReadNotes.UnusedLevels(unused));
        }
    }

    private bool IsAnswer(string key) => entries.ContainsKey(key) || LevelWords.Of(key) != Level.Unknown;

    private Worth? Find(string key)
    {
        if (!entries.TryGetValue(key, out Entry? entry))
        {
            return null;
        }

        entry.IsUsed = true;
        return entry.Worth;
    }

    private void Add(string name, string word, string value)
    {
        word = CellText.Name(word);
        Worth worth = LevelWords.Of(CellText.WordKey(value)) == Level.Conflict ? Worth.Conflict
            : value.Length > InputLimits.Digits || !Rational.TryParse(NumberText.WithUsualMinus(value), out Rational number)
                ? throw new InputException(name, OptionFaults.BadLevel(word, value))
            : new(number);
        string key = CellText.WordKey(word) switch { "" or "unranked" => Blank, string other => other };
        if (word.Length <= LongestWord && Rational.TryParse(NumberText.WithUsualMinus(word), out Rational label))
        {
            key = label.ToString();
            HasNumbers = true;
            RelabelsNumbers |= label.Sign > 0 && !worth.IsConflict;
        }

        if (!entries.TryAdd(key, new(word.Length == 0 ? Blank : word, worth)))
        {
            throw new InputException(name, OptionFaults.RepeatedLevel(word));
        }
    }

    private sealed record Entry(string Word, Worth Worth)
    {
        public bool IsUsed { get; set; }
    }
}
