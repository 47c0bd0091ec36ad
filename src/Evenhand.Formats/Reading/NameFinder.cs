using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading;

/// <summary>Finds an agent or item by a name typed elsewhere: exactly, or else apart from case and spaces if only one fits.</summary>
internal sealed class NameFinder(string kind, IReadOnlyList<string> names, Func<string, int> indexOfExact)
{
    private IReadOnlyList<string>?[] aliases = [];
    private Dictionary<string, int>? loose;

    public IReadOnlyList<string> Names => names;

    /// <summary>For names that no instance holds yet.</summary>
    public static NameFinder Among(string kind, List<string> names)
    {
        var exact = new Lazy<Dictionary<string, int>>(
            () => names.Index().DistinctBy(entry => entry.Item).ToDictionary(entry => entry.Item, entry => entry.Index));
        return new(kind, names, name => exact.Value.GetValueOrDefault(name, -1));
    }

    /// <summary>The names in a list that has semicolons, or else commas, between them.</summary>
    public static string[] Split(string text) =>
        text.Split(text.Contains(';') ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Adds other ways to name each one, such as e-mail addresses. A name wins over them.</summary>
    public void AddAliases(params IReadOnlyList<string>?[] lists) => (aliases, loose) = (lists, null);

    /// <summary>The index, or -1.</summary>
    public int Find(string name) =>
        indexOfExact(name) is >= 0 and int exact ? exact : (loose ??= IndexLoosely()).GetValueOrDefault(CellText.NameKey(name), -1);

    /// <summary>The indexes of one name, or of several with semicolons or else commas between them.</summary>
    public List<int> FindList(string text, Func<string, InputException> error) => Find(text) is >= 0 and int only
        ? [only]
        : [.. Split(text).Select(name => Find(name) is >= 0 and int index ? index : throw error(Missing(name)))];

    /// <summary>Whether an unknown name is so like a known one that it may be a slip. "Paper 12" is not one for "Paper 13".</summary>
    public bool MayBeMisspelt(string name) => !name.Any(char.IsAsciiDigit) && Spelling.Nearest(name, names) is { } near
        && Spelling.IsSlip(name.Split('@')[0], near.Split('@')[0]);

    /// <summary>The cause to give when <see cref="Find"/> fails.</summary>
    public string Missing(string name) =>
        name.Length == 0 ? $"the {kind} is missing" : $"there is no {kind} named {Phrase.Quote(name)}{Spelling.Hint(name, names)}";

    private static Dictionary<string, int> IndexOf(IReadOnlyList<string> list)
    {
        Dictionary<string, int> indexes = [];
        for (int index = 0; index < list.Count; index++)
        {
            string key = CellText.NameKey(list[index]);
            indexes[key] = indexes.ContainsKey(key) ? -1 : index;
        }

        indexes.Remove("");
        return indexes;
    }

    private Dictionary<string, int> IndexLoosely()
    {
        Dictionary<string, int> indexes = IndexOf(names);
        foreach ((string alias, int index) in aliases.OfType<IReadOnlyList<string>>().SelectMany(IndexOf))
        {
            indexes.TryAdd(alias, index);
        }

        return indexes;
    }
}
