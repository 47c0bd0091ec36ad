using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Finishing;

/// <summary>Says back a little of what was read, in the file's own names, so that a reversed meaning is seen at once.</summary>
internal static class ReadBack
{
    private const int PeopleTried = 50;
    private const int ItemsTried = 1_000;

    /// <summary>What somebody wants and what somebody cannot have, as far as the instance has either. No full stops.</summary>
    public static List<string> Of(Instance instance, InputFacts facts)
    {
        bool areTimes = TimeText.AreTimes(instance.Items);
        string Person(int agent) => Named("person", instance.Agents[agent]);
        string Item(int item) => Named("item", instance.Items[item]);
        string? Wish(int agent)
        {
            List<int> open = [.. Enumerable.Range(0, Math.Min(instance.Items.Count, ItemsTried))
                .Where(item => !instance.Constraints.HasConflict(agent, item)).OrderByDescending(item => instance.Value(agent, item))];
            if (open is not [int best, ..] || (instance.Value(agent, best).Sign == 0 && instance.Value(agent, open[^1]).Sign == 0))
            {
                return null;
            }

            (Rational most, Rational least) = (instance.Value(agent, best), instance.Value(agent, open[^1]));
            string Shown(int item, Rational value) => $"{Item(item)} ({value.ToDisplayString()})";
            return facts.RankOf(agent, best) == 1 ? $"{Person(agent)}'s first choice is {Item(best)}"
                : most.Sign <= 0 && most == least ? $"{Person(agent)} minds {Shown(best, -most)}"
                : most.Sign <= 0 ? $"{Person(agent)} minds {Shown(open[^1], -least)} more than {Shown(best, -most)}"
                : facts.ValuesWereWords || most == least ? $"{Person(agent)} {(areTimes ? "can do" : "would like")} {Item(best)}"
                : facts.HasRanks ? $"{Person(agent)} puts {Item(best)} before {Item(open[^1])}"
                : $"{Person(agent)} wants {Shown(best, most)} more than {Shown(open[^1], least)}";
        }

        string? Bar(int agent) => instance.Constraints.AgentConflicts(agent) is [int item, ..]
            ? $"{Person(agent)} cannot {(areTimes ? "do" : "have")} {Item(item)}"
            : null;
        IEnumerable<int> people = Enumerable.Range(0, Math.Min(instance.Agents.Count, PeopleTried));
        IEnumerable<int> secondFirst = people.Skip(1).Append(0);
        List<string> said = [.. people.Select(Wish).OfType<string>().Take(1), .. secondFirst.Select(Bar).OfType<string>().Take(1)];
        return said.Count > 0 ? said : [$"{Person(0)} wants nothing"];
    }

    /// <summary>A bare number would not read as a name.</summary>
    private static string Named(string noun, string name) =>
        NumberText.TryWhole(name, out _) ? $"{noun} {name}" : Phrase.Quote(name)[1..^1];
}
