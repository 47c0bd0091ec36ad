using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Restrictions;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Building;

/// <summary>What is the same for every table that lists its values. Time and memory follow the list, not people times items.</summary>
/// <param name="roles">The table of values.</param>
/// <param name="sidesOf">The roles in the side tables, given the people and items that the values name.</param>
internal sealed class ListedInstance(TableRoles roles, Func<NameFinder, NameFinder, List<TableRoles>> sidesOf)
{
    private const int MostCompared = 300;
    private const int ShortestSlip = 5;

    private readonly Source source = roles.Region.Source;

    /// <summary>Starts the instance, with the people and items that only a side table names after the others.</summary>
    public PendingInstance Start(List<string> agents, List<int> agentRows, List<string> items, long stated)
    {
        (List<string>? emails, List<string>? ids) = LineNames.Contacts(roles, agentRows);
        NameFinder knownAgents = NameFinder.Among("person", agents);
        NameFinder knownItems = NameFinder.Among("item", items);
        knownAgents.AddAliases(emails, ids);
        List<TableRoles> sides = sidesOf(knownAgents, knownItems);
        DoubtNearTwins(items, [.. sides.SelectMany(side => SideTableReader.Names(side, LineRole.Item, knownItems))]);
        List<string> allAgents = [.. agents, .. Added(sides, LineRole.Person, knownAgents)];
        List<string> allItems = [.. items, .. Added(sides, LineRole.Item, knownItems)];
        InputLimits.CheckList(source, allAgents.Count, allItems.Count, stated);
        var pending = new PendingInstance(source, roles.Layout, allAgents, allItems);
        pending.SetContacts(emails, ids);
        return pending;
    }

    /// <summary>Gives the pairs that the table does not mention what --levels says of blanks, or else their usual worth.</summary>
    /// <param name="pending">The instance.</param>
    /// <param name="listed">
    /// The pairs that it does mention, each once, as <see cref="ListEntry.Pair"/> numbers them and in rising order.
    /// </param>
    /// <param name="lacking">Words for the others.</param>
    /// <param name="usual">Their worth, if it is not 0.</param>
    public void FillUnlisted(PendingInstance pending, List<long> listed, string lacking, Worth? usual = null)
    {
        (int agents, int items) = (pending.Builder.Agents.Count, pending.Builder.Items.Count);
        long unlisted = ((long)agents * items) - listed.Count;
        Worth blank = source.Levels.Given(Levels.Blank) ?? usual ?? new(0);
        if (unlisted > 0 && !source.Levels.HasBlank)
        {
            source.Note(ReadNotes.UnlistedPairs(unlisted, lacking, blank.ToString(), blank.IsConflict));
        }

        if (!blank.IsNothing)
        {
            InputLimits.CheckSize(source, agents, items);
            for (int agent = 0, next = 0; agent < agents; agent++)
            {
                for (int item = 0; item < items; item++)
                {
                    if (next < listed.Count && listed[next] == new ListEntry(0, agent, item).Pair)
                    {
                        next++;
                    }
                    else
                    {
                        pending.Values.Set(agent, item, blank);
                    }
                }
            }
        }
    }

    /// <summary>Whether they differ only by a stop, an accent or a slip in one longer word. "Room A" is no slip for "Room B".</summary>
    private static bool AreNearTwins(string[] one, string[] other) => one.Length == other.Length
        && one.Zip(other).Where(words => words.First != words.Second).Take(2).ToList() is var odd
        && (odd is [] || (odd is [var (left, right)] && Math.Max(left.Length, right.Length) >= ShortestSlip
            && $"{left}{right}".All(char.IsLetter) && Spelling.IsSlip(left, right)));

    /// <summary>In a list every spelling is an item, so a slip makes one too many. A side table that has both clears them.</summary>
    private void DoubtNearTwins(List<string> items, HashSet<string> vouched)
    {
        string[][] words = [.. items.Take(items.Count <= MostCompared ? items.Count : 0).Select(name => CellText.WordKey(name).Split(' '))];
        List<(string, string)> twins =
        [
            .. from later in Enumerable.Range(0, words.Length)
               from earlier in Enumerable.Range(0, later)
               where AreNearTwins(words[later], words[earlier]) && !(vouched.Contains(items[later]) && vouched.Contains(items[earlier]))
               select (items[later], items[earlier]),
        ];
        if (twins.Count > 0)
        {
            source.Note(ReadDoubts.ItemsNearlyAlike(twins));
        }
    }

    private List<string> Added(List<TableRoles> sides, LineRole role, NameFinder known)
    {
        List<string> added = [.. sides.SelectMany(side => SideTableReader.Names(side, role, known))
            .DistinctBy(name => CellText.NameKey(name)).Where(name => known.Find(name) < 0 && !known.MayBeMisspelt(name))];
        if (added.Count > 0)
        {
            source.Note(ReadNotes.AddedBySideTable(role == LineRole.Person, added));
        }

        return added;
    }
}
