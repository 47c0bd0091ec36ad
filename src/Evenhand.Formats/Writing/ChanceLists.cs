using Evenhand.Formats.Writing.Sheets;

namespace Evenhand.Formats.Writing;

/// <summary>A lottery's chances as percentages. People who ate together have equal fractions, so each is worded once.</summary>
internal sealed class ChanceLists(Instance instance, IReadOnlyList<IReadOnlyList<(int Item, Rational Chance)>> chances)
{
    private const int ChancesShown = 8;

    private readonly Dictionary<Rational, string> percentages = [];

    public Sheet ForPeople() => new(
        "Chances before the draw",
        [new("Person"), new("Chances", ColumnKind.List)],
        instance.Agents.Select(Cell[] (name, agent) => [name, Of(agent)]));

    /// <summary>For spreadsheets and scripts. Its headings are kept for good.</summary>
    public Sheet ForScripts() => new(
        "Chances",
        [new("agent"), new("item"), new("percent", ColumnKind.Figure)],
        chances.SelectMany((own, agent) =>
            own.Select(Cell[] (entry) => [instance.Agents[agent], instance.Items[entry.Item], Cell.Of(entry.Chance * 100)])));

    /// <summary>"Robots 50%, Mural 25%", from what she values most.</summary>
    public string Of(int agent) => chances[agent] is { Count: > 0 } own
        ? Wording.CommaList(own.Count, ChancesShown, place => $"{instance.Items[own[place].Item]} {Percentage(own[place].Chance)}")
        : "none";

    private string Percentage(Rational chance) =>
        percentages.TryGetValue(chance, out string? known) ? known : percentages[chance] = Wording.Percent(chance, 1);
}
