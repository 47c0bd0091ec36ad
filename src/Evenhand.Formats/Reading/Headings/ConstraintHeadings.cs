using Evenhand.Formats.Reading.Catalog;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Headings;

/// <summary>Finds the constraint that a heading stands for, beside agents or else beside items. Null if it stands for none there.</summary>
internal static class ConstraintHeadings
{
    private static readonly string[] Most = ["max", "maximum", "maximal", "most", "upper"];
    private static readonly string[] Fewest = ["min", "minimum", "minimal", "fewest", "least", "lower"];
    private static readonly string[] Needs = ["need", "needs", "needed", "required", "requirement", "demand", "capacity", "cap", "quota"];
    private static readonly string[] Fillers = ["of", "at", "id", "no", "nr", "nb", "num", "number", "count", "total", "allowed", "bound"];
    private static readonly string[] OfLoad = ["load", "reviews", "sections", "assignments", "rooms"];
    private static readonly string[] OfSize = ["size", "people", "staff", "places", "seats", "spots", "spaces", "slots", "copies", "tas"];

    /// <summary>
    /// By the parts of a heading that no list has: a bound and what is counted, as in "Fewest students" or "Max students per topic".
    /// In a side table either part will do, as in "c_max" or "# Students". "Max hours" counts nothing that is handed out.
    /// </summary>
    public static LineRole? ByParts(string label, bool ofAgents, bool inSideTable)
    {
        (Heading owner, Heading counted) = ofAgents ? (Heading.Agent, Heading.Item) : (Heading.Item, Heading.Agent);
        bool IsOwner(string word) => (word[^1] != 's' && HeadingLookup.Of(word) == owner) || (!ofAgents && word is "group" or "team");
        bool IsCounted(string word) => (ofAgents ? OfLoad : OfSize).Contains(word)
            || (word is [_, .., 's'] && (HeadingLookup.Of(word.AsSpan(..^1)) == counted || HeadingLookup.Of(word) == counted));

        List<string> words = [.. HeadingLookup.Key(label).Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        words = words is [.. var before, "per" or "each", var last] && IsOwner(last) ? before : words;
        bool Take(string[] kind) => words.RemoveAll(kind.Contains) > 0;
        (bool most, bool fewest, bool needs, bool numbers) = (Take(Most), Take(Fewest), Take(Needs), Take(Fillers));
        bool counts = words.Exists(IsCounted);
        bool isClear = inSideTable ? most || fewest || needs || (counts && (numbers || !ofAgents))
            : ((most || fewest) && counts) || (needs && !ofAgents && words.Exists(word => word.Length > 1));
        return !isClear || (most && fewest) || !words.TrueForAll(word => word is [>= 'a' and <= 'z'] || IsCounted(word) || IsOwner(word))
            ? null
            : ofAgents ? (fewest ? LineRole.MinItems : LineRole.MaxItems)
            : fewest ? LineRole.MinCopies : LineRole.Copies;
    }

    /// <summary>By the headings that count in any table. "Max" and "Min" are loads or copies by where they stand.</summary>
    public static LineRole? Anywhere(string label, bool ofAgents) => (HeadingLookup.Of(label), ofAgents) switch
    {
        (Heading.Most, true) => LineRole.MaxItems,
        (Heading.Fewest, true) => LineRole.MinItems,
        (Heading.Most, false) when HeadingLookup.Key(label) != "max" => LineRole.Copies,
        (Heading.Constraint, _) => Find(label, ofAgents, constraint => constraint.Words),
        _ => null,
    };

    /// <summary>By the further headings that count where the line cannot be an item.</summary>
    public static LineRole? ApartFromItems(string label, bool ofAgents) =>
        label is [] or [.., >= '0' and <= '9'] ? null : Find(label, ofAgents, constraint => constraint.WordsApartFromItems);

    /// <summary>The same for a column, whose cells must not belie a heading of one word, as hours of the day would "Times".</summary>
    public static LineRole? ApartFromItems(DataRegion region, int column, string label, bool ofAgents) =>
        ApartFromItems(label, ofAgents) is { } role && (label.Contains(' ') || !region.HoldsText(column)) ? role
        : !region.IsOwnGrid && ByParts(label, ofAgents, inSideTable: false) is { } bound && region.HoldsNumbers(column) ? bound
        : null;

    /// <summary>By the further headings that count in a side table.</summary>
    public static LineRole? InSideTable(string label, bool ofAgents, bool overNumbers) =>
        Find(label, ofAgents, constraint => constraint.SideWords)
            ?? (overNumbers ? ByParts(label, ofAgents, inSideTable: true) : null)
            ?? (overNumbers && ofAgents && HeadingLookup.Key(label) == "slots" ? LineRole.MaxItems : null);

    private static LineRole? Find(string label, bool ofAgents, Func<ConstraintField, string> wordsOf)
    {
        (string key, string unsplit) = (HeadingLookup.Key(label), CellText.WordKey(label));
        foreach (ConstraintField constraint in ConstraintCatalog.All)
        {
            ReadOnlySpan<char> words = constraint.IsOfAgents == ofAgents ? wordsOf(constraint) : "";
            foreach (Range word in words.Split('|'))
            {
                if (!words[word].IsEmpty && (words[word].SequenceEqual(key) || words[word].SequenceEqual(unsplit)))
                {
                    return constraint.Role;
                }
            }
        }

        return null;
    }
}
