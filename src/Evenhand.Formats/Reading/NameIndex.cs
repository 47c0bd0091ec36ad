using System.Globalization;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading;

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

    /// <summary>Renames the second "Chair" to "Chair (2)", and says so. People's names are the same in any case of letters.</summary>
    public static void NumberRepeats(Source source, List<string> items, bool arePeople = false)
    {
        string KeyOf(string name) => arePeople ? CellText.NameKey(name) : name;
        HashSet<string> taken = [.. items.Select(KeyOf)];
        if (taken.Count == items.Count)
        {
            return;
        }

        Dictionary<string, int> lastNumber = [];
        List<string> renamed = [];
        for (int index = 0; index < items.Count; index++)
        {
            string name = items[index];
            if (!lastNumber.TryAdd(KeyOf(name), 1))
            {
                do
                {
                    items[index] = $"{name} ({++lastNumber[KeyOf(name)]})";
                }
                while (!taken.Add(KeyOf(items[index])));

                renamed.Add(items[index]);
            }
        }

        source.Note(arePeople ? ReadDoubts.NameUsedTwice(renamed) : ReadNotes.RepeatedNames(renamed));
    }

    /// <summary>Adds an e-mail address or a number to the names of people who share one, where that tells them apart.</summary>
    public static void QualifyRepeats(Source source, List<string> agents, Func<int, string> identityOf)
    {
        List<string> renamed = [];
        foreach (int[] namesakes in Enumerable.Range(0, agents.Count).GroupBy(agent => agents[agent]).Select(group => group.ToArray())
            .ToList())
        {
            if (namesakes.Length > 1 && namesakes.DistinctBy(identityOf).Count() == namesakes.Length)
            {
                renamed.AddRange(
                    namesakes.Where(agent => identityOf(agent).Length > 0)
                        .Select(agent => agents[agent] = $"{agents[agent]} ({identityOf(agent)})"));
            }
        }

        if (renamed.Count > 0)
        {
            source.Note($"Some people share a name, so they are called {Phrase.QuotedList(renamed)}.");
        }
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

    public int IndexOf(ReadOnlySpan<char> name) =>
        indexes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int index) ? index : -1;
}
