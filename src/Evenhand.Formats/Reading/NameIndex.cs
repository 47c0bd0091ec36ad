using System.Globalization;

namespace Evenhand.Formats;

/// <summary>Distinct names in the order in which they were met.</summary>
internal sealed class NameIndex
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> indexes = new(StringComparer.Ordinal);

    public IReadOnlyList<string> Names => names;

    public int Count => names.Count;

    /// <summary>"1", "2", …, for agents or items that the file does not name.</summary>
    public static string[] Numbered(int count)
    {
        string[] numbers = new string[count];
        for (int index = 0; index < count; index++)
        {
            numbers[index] = (index + 1).ToString(CultureInfo.InvariantCulture);
        }

        return numbers;
    }

    public bool TryAdd(string name)
    {
        bool added = indexes.TryAdd(name, names.Count);
        if (added)
        {
            names.Add(name);
        }

        return added;
    }

    /// <summary>The name's index, whether it is new or not.</summary>
    public int Add(ReadOnlySpan<char> name)
    {
        int index = IndexOf(name);
        return index < 0 && TryAdd(name.ToString()) ? names.Count - 1 : index;
    }

    public int IndexOf(ReadOnlySpan<char> name) => indexes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int index) ? index : -1;
}
