using System.Text;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Headings;

/// <summary>Recognises columns and rows by the words in <see cref="HeadingWords"/>.</summary>
internal static class HeadingLookup
{
    private const int Longest = 60;

    private static readonly Dictionary<string, int> Known = Index(HeadingWords.All);

    public static Heading Of(ReadOnlySpan<char> text)
    {
        // Long runs of "Item 1", "Item 2" are the common case in large files.
        if (text.IsEmpty || text.Length > Longest || (char.IsAsciiDigit(text[^1]) && !text.Contains(':')))
        {
            return Heading.None;
        }

        // CMT starts its headings with "#", as a comment. Before a plural it means a number, as in "# Students".
        string key = Key(text is ['#', _, ..] && text.EndsWith("id", StringComparison.OrdinalIgnoreCase) ? text[1..] : text);
        int space = key.LastIndexOf(' ');
        return Find(key) is not Heading.None and var whole ? whole
            : space >= 0 && !text.Contains(' ') && Find(CellText.WordKey(text)) is not Heading.None and var unsplit ? unsplit
            : space < 0 ? Heading.None
            : key.IndexOf(' ') is int first && first < space && Find(key[..first]) == Heading.Agent
                && Find(key[(first + 1)..]) is (Heading.GivenName or Heading.FamilyName or Heading.Email) and var part ? part
            : (Find(key[..space]), Find(key[(space + 1)..])) switch
            {
                (Heading.Agent, Heading.Name) => Heading.Agent,
                (Heading.Agent, Heading.Id) => Heading.AgentId,
                (Heading.Agent, Heading.Email) => Heading.Email,
                (Heading.Item, Heading.Name or Heading.Id) => Heading.Item,
                (Heading.Item, _) when key.EndsWith(" code", StringComparison.Ordinal) => Heading.Item,
                (Heading.Item, Heading.Title) => Heading.Title,
                _ => Heading.None,
            };
    }

    /// <summary>As <see cref="Of"/>, but a corner may name both directions, the rows first: "Item \ Person".</summary>
    public static Heading OfCorner(ReadOnlySpan<char> text) =>
        Of(text) is not Heading.None and var whole ? whole
            : text.IndexOfAny('/', '\\') is > 0 and int slash ? Of(text[..slash])
            : Heading.None;

    /// <summary>Whether one of the words of a longer heading, such as "What is your name?", is of this kind.</summary>
    public static bool Mentions(ReadOnlySpan<char> text, Heading kind) => Array.Exists(Key(text).Split(' '), word => Find(word) == kind);

    /// <summary>A description is a remark beside a name, and the name of an item where there is no other.</summary>
    public static bool IsDescription(ReadOnlySpan<char> text) => Of(text) == Heading.Notes && Key(text) is "description" or "beschreibung";

    /// <summary>Whether the heading ends like "Badge number" or "team_id".</summary>
    public static bool EndsInId(ReadOnlySpan<char> text) =>
        Key(text).Split(' ')[^1] is var last && (Find(last) == Heading.Id || last is "code" or "nummer" or "numero");

    public static bool SpeaksOfChores(ReadOnlySpan<char> text) => Key(text).Split(' ').Any(word =>
        word is "chore" or "chores" or "task" or "tasks" or "duty" or "duties" or "housework" or "aufgabe" or "aufgaben" or "corvee"
            or "corvees" or "tache" or "taches" or "tarea" or "tareas" or "klus" or "klusjes");

    /// <summary>Whether the heading is something that is known of a person, or else of an item, and is hardly a name.</summary>
    public static bool IsTrait(string text, bool ofAgents) => Key(text).Split(' ') is var words && (ofAgents
        ? words is ["skill" or "skills", ..] or ["year", "of", ..] || HeadingWords.TraitsOfPeople.Contains(string.Join(' ', words))
        : HeadingWords.TraitsOfItems.Contains(string.Join(' ', words)));

    public static bool IsDay(ReadOnlySpan<char> text) => Key(text) is "date" or "day" or "datum" or "fecha";

    /// <summary>Whether the heading is a part of a day, which names an item only together with the day.</summary>
    public static bool IsShift(ReadOnlySpan<char> text) =>
        Key(text) is "shift" or "slot" or "time slot" or "time" or "schicht" or "creneau" or "turno" or "dienst";

    /// <summary>The known headings of the kinds asked for.</summary>
    public static IEnumerable<string> Spellings(Func<Heading, bool> wanted) =>
        Known.Where(entry => wanted((Heading)entry.Value)).Select(entry => entry.Key);

    public static bool NamesAgents(this Heading heading) => heading is >= Heading.Name and <= Heading.Email;

    public static bool NamesItems(this Heading heading) => heading is Heading.Item or Heading.Title;

    /// <summary>Whether a column with this heading says whose row it is.</summary>
    public static bool NamesRows(this Heading heading) => heading is >= Heading.Name and <= Heading.Id;

    /// <summary>
    /// Whether the heading is that of a constraint, or is a word such as "Max" that is one where it stands in the right place.
    /// </summary>
    public static bool MayNameConstraint(this Heading heading) => heading >= Heading.Most;

    /// <summary>Whether the heading says which constraint it is, wherever it stands.</summary>
    public static bool NamesConstraint(this Heading heading) => heading > Heading.Fewest;

    /// <summary>The words of a heading, without any remark in brackets. "#" reads as "id".</summary>
    public static string Key(ReadOnlySpan<char> text)
    {
        var key = new StringBuilder(text.Length);
        foreach (char letter in CellText.WordKey(SplitHumps(text)))
        {
            if (letter == '(' && key.Length > 0)
            {
                break;
            }

            _ = char.IsLetterOrDigit(letter) ? key.Append(letter) : letter == '#' ? key.Append(" id ") : key.Append(' ');
        }

        return CellText.Name(key.ToString());
    }

    /// <summary>"Student ID" for "StudentID".</summary>
    private static ReadOnlySpan<char> SplitHumps(ReadOnlySpan<char> text)
    {
        for (int at = 1; at < text.Length && text.Length <= Longest; at++)
        {
            if (char.IsAsciiLetterUpper(text[at]) && char.IsAsciiLetterLower(text[at - 1]))
            {
                return string.Concat(text[..at], " ", SplitHumps(text[at..]));
            }
        }

        return text;
    }

    private static Heading Find(string key) => Known.TryGetValue(key, out int heading) ? (Heading)heading : Heading.None;

    /// <summary>The values are plain numbers because that dictionary is compiled ahead of time.</summary>
    private static Dictionary<string, int> Index((Heading Heading, string Words)[] groups)
    {
        Dictionary<string, int> known = [];
        foreach ((Heading heading, string words) in groups)
        {
            foreach (string word in words.Split('|'))
            {
                known.Add(word, (int)heading);
            }
        }

        return known;
    }
}
