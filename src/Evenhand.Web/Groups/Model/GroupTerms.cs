using System.Text.Json.Nodes;
using Evenhand.Formats.Reading;
using Evenhand.Page.Requests;

namespace Evenhand.Web.Groups.Model;

/// <summary>What the organiser fixes before anyone answers. Every member sees all of it. It is stored as its JSON.</summary>
internal sealed record GroupTerms
{
    private const int LongestCurrency = 8;

    public required string Title { get; init; }

    /// <summary>Chooses the page's words, and nothing else.</summary>
    public string? Job { get; init; }

    public Ask Ask { get; init; }

    public required string Rule { get; init; }

    /// <summary>Who goes first under a rule that takes turns; null for the first listed.</summary>
    public string? Order { get; init; }

    /// <summary>Whether everyone sees everyone's answers once it is divided.</summary>
    public bool Open { get; init; }

    public string? Currency { get; init; }

    /// <summary>The most items that a person ranks; null for all.</summary>
    public int? Choices { get; init; }

    public bool Normalize { get; init; }

    public bool NoIsConflict { get; init; }

    public bool EvenLoads { get; init; }

    public int? MaxPerDay { get; init; }

    public int? MaxPerWeek { get; init; }

    public bool NoOverlap { get; init; }

    public int TimeLimit { get; init; }

    /// <summary>The keys of an instance, as <see cref="GroupConstraints"/> keeps them.</summary>
    public required JsonObject Constraints { get; init; }

    public static GroupTerms Take(RequestFields fields, IReadOnlyList<string> people, IReadOnlyList<string> items)
    {
        string[] asks = Array.ConvertAll(Enum.GetValues<Ask>(), GroupJson.NameOf);
        Ask ask = Enum.Parse<Ask>(OneOf(fields, "ask", asks), ignoreCase: true);
        var terms = new GroupTerms
        {
            Title = fields.Text("title") ?? throw Refusal.Bad("A group needs a 'title'."),
            Job = fields.Text("job"),
            Ask = ask,
            Rule = OneOf(fields, "rule", [.. Evenhand.Rule.All.Select(rule => rule.Id)]),
            Order = fields.Text("order") is not { } order ? null
                : TurnOrder.Find(order)?.Id ?? throw Refusal.Bad($"'order' takes listed or drawn, not {Phrase.Quote(order)}."),
            Open = fields.Switch("open") ?? false,
            Currency = fields.Text("currency", LongestCurrency),
            Choices = fields.Count("choices", 1, GroupLimits.Items),
            Normalize = fields.Switch("normalize") ?? false,
            NoIsConflict = fields.Switch("no_is_conflict") ?? ask == Ask.Answers,
            EvenLoads = fields.Switch("even_loads") ?? false,
            MaxPerDay = fields.Count("max_per_day", 0, GroupLimits.Items),
            MaxPerWeek = fields.Count("max_per_week", 0, GroupLimits.Items),
            NoOverlap = fields.Switch("no_overlap") ?? false,
            TimeLimit = fields.Count("time_limit", 1, GroupLimits.SearchSeconds) ?? GroupLimits.SearchSeconds,
            Constraints = GroupConstraints.Take(fields, people, items),
        };
        return terms.Objection() is { } objection ? throw Refusal.Bad(objection) : terms;
    }

    /// <summary>The first choice is the default.</summary>
    private static string OneOf(RequestFields fields, string key, string[] choices) => fields.Text(key) is not { } text ? choices[0]
        : Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw Refusal.Bad($"'{key}' takes one of {string.Join(", ", choices)}, not {Phrase.Quote(text)}.");

    private string? Objection()
    {
        bool hasMoney = Constraints.ContainsKey("cash") || Constraints.ContainsKey("agent_payment_limits");
        return this switch
        {
            { Choices: not null, Ask: not Ask.Ranks } => "'choices' is only for a group that asks for ranks.",
            { NoIsConflict: true, Ask: not Ask.Answers } => "'no_is_conflict' is only for a group that asks for answers.",
            { Normalize: true, Ask: not (Ask.Points or Ask.Chores) } => "'normalize' is only for a group that asks for points or chores.",
            { Normalize: true } or { Ask: Ask.Answers or Ask.Ranks } when hasMoney =>
                "Cash and payments need values that are amounts of money, and not answers, ranks or normalised points.",
            { Open: false } when Constraints.ContainsKey("agent_value_minimums") =>
                "A private group takes no 'agent_value_minimums': whether a floor can be met tells about people's values.",
            _ => null,
        };
    }
}
