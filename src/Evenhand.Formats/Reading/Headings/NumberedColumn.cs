using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Headings;

/// <summary>A column whose heading gives it a place among others: "Second choice", "pref2", "Paper 2", or the second "Score".</summary>
/// <param name="Index">The column, from 0.</param>
/// <param name="Place">The place that its heading gives.</param>
/// <param name="Stem">The heading's other words, which it shares with its siblings.</param>
/// <param name="IsOrdinal">Whether the place is written as "second" or "2nd".</param>
/// <param name="Words">The words of the stem.</param>
internal sealed record NumberedColumn(int Index, int Place, string Stem, bool IsOrdinal, List<string> Words)
{
    private const int WordsInAName = 2;

    public bool NamesChoice => Words.Exists(Ordinals.IsChoiceWord) || (IsOrdinal && Words.Count == 0);

    public bool NamesItem => Words.Exists(word => HeadingLookup.Of(word) == Heading.Item || word is "workshop" or "session" or "room");

    public bool NamesScore => HeadingLookup.Of(Stem) is Heading.Value or Heading.Rank || Stem is "weight" or "expertise" or "interest";

    /// <summary>The period that this is a choice for, where there are choices for several.</summary>
    public string Period { get; private init; } = "";

    /// <summary>Names a period by the words of its headings, or of a long question by those that the other periods lack.</summary>
    public static IEnumerable<NumberedColumn> InPeriod(DataRegion region, List<NumberedColumn> period, List<List<NumberedColumn>> all)
    {
        List<string> keys = [.. period[0].Stem.Split(' ').Where(word => !Ordinals.IsChoiceWord(word))];
        bool isLong = keys.Count > WordsInAName;
        keys.RemoveAll(word => isLong && all.TrueForAll(other => other[0].Stem.Split(' ').Contains(word)));
        List<string> written = Ordinals.Words(region.LabelName(period[0].Index));
        string name = string.Join(' ', keys.Select(key => written.Find(word => CellText.WordKey(word) == key) ?? key));
        return period.Select(column => column with { Period = name.Length > 0 ? name : period[0].Stem });
    }

    public static List<NumberedColumn> AllOf(DataRegion region)
    {
        List<NumberedColumn> numbered = [];
        Dictionary<string, int> seen = [];
        foreach (int column in region.Columns)
        {
            string label = region.LabelName(column);
            (string question, string own) = FormHeadings.IsGridQuestion(label) ? FormHeadings.Split(label) : ("", label);
            List<string> words = Ordinals.Words(CellText.WordKey(own));
            string stem = string.Join(' ', words);
            if (region.HeadingOf(column) is Heading.Item or Heading.Value or Heading.Rank)
            {
                seen[stem] = seen.GetValueOrDefault(stem) + 1;
                numbered.Add(new(column, seen[stem], stem, IsOrdinal: false, words));
            }
            else if (!HeadingLookup.Mentions(label, Heading.Name) || words.Exists(Ordinals.IsChoiceWord))
            {
                numbered.AddRange(Ordinals.PlaceAmong(words) is var (place, isOrdinal, others)
                    ? [new(column, place, string.Join(' ', Ordinals.Words(CellText.WordKey(question)).Concat(others)), isOrdinal, others)]
                    : []);
            }
        }

        // A heading without a number has a place only where it is repeated.
        numbered.RemoveAll(
            column => region.HeadingOf(column.Index) is Heading.Item or Heading.Value or Heading.Rank && seen[column.Stem] == 1);
        return numbered;
    }
}
