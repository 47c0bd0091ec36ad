using System.Text.Json;
using System.Text.Json.Nodes;
using Evenhand.Formats;
using Evenhand.Formats.Reading.Values;
using Evenhand.Page.Requests;
using Evenhand.Web.Groups.Model;

namespace Evenhand.Web.Groups.Dividing;

/// <summary>Makes a group into an instance, by way of the reader that reads one from JSON.</summary>
internal static class GroupInstance
{
    private const int NormalTotal = 100;

    /// <summary>The reader names these as flags, and a group has them as keys.</summary>
    private static readonly string[] DateFlags = ["max-per-day", "max-per-week", "no-overlap"];

    public static Rule RuleOf(GroupTerms terms) => Rule.Find(terms.Rule)!;

    public static DivideOptions SearchOf(GroupTerms terms) => new()
    {
        TimeLimit = TimeSpan.FromSeconds(terms.TimeLimit),
        EvenLoads = terms.EvenLoads,
        Order = TurnOrder.Find(terms.Order),

        // One core stays free for those who are answering.
        Threads = Math.Max(1, Environment.ProcessorCount - 1),
    };

    /// <summary>The instance before anyone has answered. Nothing that is learnt from it depends on anyone's values.</summary>
    public static Instance Blank(GroupTerms terms, IEnumerable<string> people, IEnumerable<string> items) =>
        Read(terms, items, people.Select(person => (person, new JsonObject()))).Instance;

    /// <summary>Refuses terms that no answers could make into a division by the rule.</summary>
    /// <returns>The <see cref="RoomFor"/> the group.</returns>
    public static long Check(GroupTerms terms, IReadOnlyList<string> people, IReadOnlyList<string> items)
    {
        GroupLimits.CheckSize(people.Count, items.Count);
        RequestFields.RefuseRepeats(people, "people");
        RequestFields.RefuseRepeats(items, "items");
        Instance blank;
        try
        {
            blank = Blank(terms, people, items);
        }
        catch (InputException error)
        {
            string cause = DateFlags.Aggregate(error.Cause, (text, flag) => text.Replace($"--{flag}", $"'{flag.Replace('-', '_')}'"));
            throw Refusal.Bad($"The group cannot be made so: {cause}.");
        }

        GroupLimits.CheckSize(people.Count, blank.Items.Count);
        Rule rule = RuleOf(terms);
        string? refusal = rule.RefusalOf(blank, SearchOf(terms)) ?? terms switch
        {
            { Ask: Ask.Chores } when !rule.SupportsNegativeValues => $"{rule.Id} does not support chores",
            { Ask: Ask.Answers } when !rule.Supports.HasFlag(ConstraintKinds.AgentConflicts) => $"{rule.Id} does not support conflicts",
            { Open: true } when !rule.Searches => $"{rule.Id} cannot divide again with the fewest changes, as an open group may",
            _ => null,
        };
        return refusal is not null ? throw Refusal.Bad($"The rule {refusal}.")
            : RoomFor(terms, blank) is <= GroupLimits.Bytes and long room ? room
            : throw Refusal.Bad("The group's result could be too large to keep. Give the items fewer copies or shorter names.");
    }

    /// <summary>
    /// About how many bytes the group may come to take: its answers, people and constraints, and the names in its result.
    /// </summary>
    public static long RoomFor(GroupTerms terms, Instance blank)
    {
        const long OfAValue = 20, OfAPerson = 600;
        int people = blank.Agents.Count;
        long ofNames = blank.Items.Index().Sum(item => (Math.Min(blank.Constraints.Copies(item.Index), people) + 2L) * item.Item.Length);
        return (people * (OfAPerson + (OfAValue * blank.Items.Count))) + ofNames + terms.Constraints.ToJsonString().Length;
    }

    public static ReadResult Of(Group group, IReadOnlyList<(string Person, GroupAnswer Answer)> answers)
    {
        ReadResult read = Read(
            group.Terms,
            group.Items.Select(item => item.Name),
            answers.Select(one => (one.Person, ValuesOf(group, one.Person, one.Answer))));
        read.Facts.Currency = group.Terms.Currency;
        if (group.Terms.Ask == Ask.Ranks)
        {
            read.Facts.Ranks = RanksIn(read.Instance, LastRank(group));
        }

        return read;
    }

    private static ReadResult Read(GroupTerms terms, IEnumerable<string> items, IEnumerable<(string Person, JsonObject Values)> rows)
    {
        JsonObject instance = terms.Constraints.DeepClone().AsObject();
        instance["items"] = new JsonArray([.. items.Select(item => JsonValue.Create(item))]);
        instance["valuations"] = new JsonObject(rows.Select(row => KeyValuePair.Create(row.Person, (JsonNode?)row.Values)));
        var options = new ReadOptions
        {
            MaxPerDay = terms.MaxPerDay,
            MaxPerWeek = terms.MaxPerWeek,
            NoOverlap = terms.NoOverlap,

            // Conflicts, pins and limits by date count as values too.
            MaxStatedValues = 4 * GroupLimits.Cells,
        };
        return InstanceReader.ReadJson(JsonSerializer.SerializeToElement(instance), "the group", options);
    }

    /// <summary>Each person's values come from her own answer alone, so her explanation tells nothing of the others'.</summary>
    private static JsonObject ValuesOf(Group group, string person, GroupAnswer answer)
    {
        IEnumerable<(string Item, string Value)> values = group.Terms.Ask == Ask.Answers
            ? WordsOf(group, person, answer)
            : NumbersOf(group, answer).Select(number => (number.Item, number.Value.ToString()));
        return new(values.Select(entry => KeyValuePair.Create(entry.Item, (JsonNode?)entry.Value)));
    }

    private static IEnumerable<(string Item, string Word)> WordsOf(Group group, string person, GroupAnswer answer)
    {
        // The pins were fixed first, and she was shown them.
        HashSet<string> pinned = [.. GroupConstraints.PinsOf(group.Terms.Constraints, person)];
        return group.Items.Select(item => (item.Name, answer.Values.GetValueOrDefault(item.Id, GroupAnswer.No) switch
        {
            GroupAnswer.No or GroupAnswer.Conflict when pinned.Contains(item.Name) => GroupAnswer.No,
            GroupAnswer.No when group.Terms.NoIsConflict => GroupAnswer.Conflict,
            string word => word,
        }));
    }

    private static IEnumerable<(string Item, Rational Value)> NumbersOf(Group group, GroupAnswer answer)
    {
        (string Item, Rational Size)[] given = [.. group.Items.Where(item => answer.Values.ContainsKey(item.Id))
            .Select(item => (item.Name, Rational.Parse(answer.Values[item.Id].TrimStart('-'))))];
        if (group.Terms.Ask == Ask.Ranks)
        {
            // Gaps close up, so when her first choice is removed her second takes its place.
            List<Rational> ranks = [.. given.Select(entry => entry.Size).Order()];
            return given.Select(entry => (entry.Item, (Rational)(LastRank(group) - ranks.IndexOf(entry.Size))));
        }

        // Instance.Normalize leaves equal totals as they are, which would show her whether the others' totals equal hers.
        Rational total = group.Terms.Normalize ? given.Aggregate((Rational)0, (sum, entry) => sum + (entry.Size * TimesOf(entry.Item))) : 0;
        Rational scale = (total.Sign == 0 ? 1 : NormalTotal / total) * (group.Terms.Ask == Ask.Chores ? -1 : 1);
        return given.Select(entry => (entry.Item, entry.Size * scale));

        Rational TimesOf(string item)
        {
            JsonNode? counts = group.Terms.Constraints["item_counts"];
            return Rational.TryParse((counts is JsonObject byName ? byName[item] : counts)?.ToString(), out Rational times) ? times : 1;
        }
    }

    private static int LastRank(Group group) => Math.Min(group.Terms.Choices ?? int.MaxValue, group.Items.Count);

    private static RankTable RanksIn(Instance instance, int lastRank)
    {
        var ranks = new RankTable(instance.Agents.Count);
        for (int agent = 0; agent < instance.Agents.Count; agent++)
        {
            foreach (int item in instance.ValuedItems(agent))
            {
                ranks.Add(agent, item, lastRank + 1 - (int)instance.Value(agent, item).Numerator);
            }
        }

        return ranks;
    }
}
