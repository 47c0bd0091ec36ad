namespace Evenhand.Formats;

/// <summary>Finds an agent or item by a name typed elsewhere: exactly, or else apart from case and spaces if only one fits.</summary>
internal sealed class NameFinder(string kind, IReadOnlyList<string> names, Func<string, int> indexOfExact)
{
    private Dictionary<string, int>? loose;

    /// <summary>The name with its case and spacing evened out.</summary>
    public static string Loosen(string name) => string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();

    /// <summary>The index, or -1.</summary>
    public int Find(string name) => indexOfExact(name) is >= 0 and int exact ? exact : (loose ??= IndexLoosely()).GetValueOrDefault(Loosen(name), -1);

    /// <summary>The cause to give when <see cref="Find"/> fails.</summary>
    public string Missing(string name) => $"there is no {kind} named {Phrase.Quote(name)}{Spelling.Hint(name, names)}";

    private Dictionary<string, int> IndexLoosely()
    {
        Dictionary<string, int> indexes = [];
        for (int index = 0; index < names.Count; index++)
        {
            string key = Loosen(names[index]);
            indexes[key] = indexes.ContainsKey(key) ? -1 : index;
        }

        return indexes;
    }
}
