using Evenhand.Common;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Values;

/// <summary>The errors for words that have no worth. Each lists them with the --levels to type.</summary>
internal static class WordErrors
{
    /// <summary>For a table of words.</summary>
    public static InputException Unknown(Source source, List<Word> words, (string Agent, string Item) owner) => Listing(
        source,
        words.TrueForAll(word => word.Level == Level.Unknown) ? "unknown words" : "words that could mean several things here",
        words.Select(word => word.Counted),
        words[0].First.Place,
        owner);

    public static InputException UnknownCategories(Source source, IEnumerable<KeyValuePair<string, int>> counts) =>
        Listing(source, "unknown categories", counts, default, default);

    /// <summary>For words among numbers, where the first is likelier to be a slip.</summary>
    public static InputException NotANumber(Table table, List<Word> words, (string Agent, string Item) owner)
    {
        (Source source, string text, Place place) = (table.Source, words[0].Text, words[0].First.Place);
        string? fault = CellFailure.Of(text) is { } failure ? failure
            : text.Length > InputLimits.Digits && char.IsAsciiDigit(text[0]) ? InputLimits.TooManyDigits
            : table.Delimiter is null && CellText.IsDate(text)
                ? $"the cell holds the date {text}, which may be what the spreadsheet made of a fraction; type it as a decimal"
            : null;
        ReadMessage cause = ReadFaults.NotANumber(text, owner.Agent, owner.Item, source.Levels.With(words.Select(word => word.Text)));
        return fault is not null ? source.Error(fault, place, owner.Agent, owner.Item) : new(source.Name, cause, place)
        {
            UnknownWords = [.. words.Select(word => word.Counted).OrderByDescending(word => word.Value)],
            Agent = owner.Agent,
            Item = owner.Item,
        };
    }

    private static InputException Listing(
        Source source, string lead, IEnumerable<KeyValuePair<string, int>> counts, Place place, (string? Agent, string? Item) owner)
    {
        KeyValuePair<string, int>[] words = [.. counts.OrderByDescending(word => word.Value)];
        string listed =
            English.List(words.Select(word => $"{Phrase.Quote(word.Key)} ({English.Count(word.Value, "time")})"), Levels.WordsShown);
        string[] texts = Array.ConvertAll(words, word => word.Key);
        ReadMessage cause = ReadFaults.UnknownWords(lead, listed, texts, source.Levels.With(texts));
        return new(source.Name, cause, place) { UnknownWords = words, Agent = owner.Agent, Item = owner.Item };
    }
}
