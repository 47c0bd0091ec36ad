namespace Evenhand.Formats.Reading.Catalog;

/// <summary>
/// Every constraint, declared once. The readers, the instance writers, the flags, and the HTTP API with its schema all work from this list.
/// </summary>
internal static class ConstraintCatalog
{
    private const string ConflictWords = "conflict|conflicts|conflicts with|clashes with|not with";

    /// <summary>In the order in which they are read and written: the categories come before their limits.</summary>
    public static IReadOnlyList<ConstraintField> All { get; } =
    [
        new FigureField
        {
            Key = "agent_minimums", Scope = ConstraintScope.Agent, Role = LineRole.MinItems, Form = FigureForm.Count,
            Title = "Min items", Meaning = "each person's minimum load", MistakenKeys = "minimums",
            Words = $"{Loads("min")}|{Loads("minimum")}|agent minimum|agent minimums",
            Get = (all, agent) => Figure.Unless(0, all.MinItems(agent.Index)),
            Set = (builder, agent, fewest) => builder.SetMinItems(agent.Index, fewest.Count),
            Given = options => Figure.Of(options.MinItems),
            Flags = [InstanceFlag.Count(ReadOption.MinItems, "The fewest items that a person holds.", (o, n) => o with { MinItems = n })],
        },
        new FigureField
        {
            Key = "agent_capacities", Scope = ConstraintScope.Agent, Role = LineRole.MaxItems, Form = FigureForm.Load,
            Title = "Max items", Meaning = "each person's maximum load", MistakenKeys = "capacities",
            Words = $"{Loads("max")}|{Loads("maximum")}|agent capacity|agent capacities",
            SideWords = "load|quota",
            Get = (all, agent) => Figure.Of(all.MaxItems(agent.Index)),
            Set = (builder, agent, most) => builder.SetMaxItems(agent.Index, most.Count),
            Given = options => Figure.Of(options.MaxItems),
            Flags = [InstanceFlag.Count(ReadOption.MaxItems, "The most items that a person may hold.", (o, n) => o with { MaxItems = n })],
        },
        new FigureField
        {
            Key = "agent_entitlements", Scope = ConstraintScope.Agent, Role = LineRole.Entitlement, Form = FigureForm.Positive,
            Title = "Entitlement", Meaning = "each person's entitlement", MistakenKeys = "entitlements|weights",
            Words = "entitlement|entitlements|agent entitlement|agent entitlements", SideWords = "weight|share|shares|percent|percentage",
            Get = (all, agent) => Figure.Unless(1, all.Entitlement(agent.Index)),
            Set = (builder, agent, due) => builder.SetEntitlement(agent.Index, due.Number),
        },
        new FigureField
        {
            Key = "item_capacities", Scope = ConstraintScope.Item, Role = LineRole.Copies, Form = FigureForm.Count,
            Title = "Copies", Meaning = "each item's copies",
            Words = "copies|seats|places|quantity|qty|needed|people needed|staff needed|reviewers needed|reviews needed|item capacity"
                + "|item capacities|required|people required|staff required|reviewers required|volunteers needed|vacancies|headcount"
                + $"|num people|number of people|num students|number of students|max capacity|{Sizes("max")}|{Sizes("maximum")}",
            SideWords = "max",
            Get = (all, item) => Figure.Unless(1, all.Copies(item.Index)),
            Set = (builder, item, copies) => builder.SetCopies(item.Index, copies.Count),
            Given = options => Figure.Of(options.Copies),
            Flags = [InstanceFlag.Count(ReadOption.Copies, "Each item goes to N different people.", (o, n) => o with { Copies = n })],
        },
        new FigureField
        {
            Key = "item_minimums", Scope = ConstraintScope.Item, Role = LineRole.MinCopies, Form = FigureForm.Count, Since = 2,
            Title = "Min copies", Meaning = "the fewest people for each item",
            Words = $"{Sizes("min")}|{Sizes("minimum")}",
            WordsApartFromItems = "min copies|minimum copies|item minimum|item minimums", SideWords = "min|minimum|at least",
            Get = (all, item) => Figure.Unless(0, all.MinCopies(item.Index)),
            Set = (builder, item, fewest) => builder.SetMinCopies(item.Index, fewest.Count),
            Given = options => Figure.Of(options.MinCopies),
            Flags = [InstanceFlag.Count(ReadOption.MinCopies, "Each item goes to at least N people.", (o, n) => o with { MinCopies = n })],
        },
        new FigureField
        {
            Key = "item_optional", Scope = ConstraintScope.Item, Role = LineRole.Optional, Form = FigureForm.Switch, Since = 2,
            Title = "Optional", Meaning = "whether each item may get nobody instead of its minimum",
            WordsApartFromItems = "optional|allow closed|may close|may stay closed",
            Get = (all, item) => all.IsOptional(item.Index) ? Figure.True : null,
            Set = (builder, item, optional) => builder.SetOptional(item.Index, optional == Figure.True),
            Given = options => options.AllowClosed ? Figure.True : null,
            Flags =
            [
                InstanceFlag.Switch(
                    ReadOption.AllowClosed, "An item may get nobody instead of its minimum.", o => o with { AllowClosed = true }),
            ],
        },
        new FigureField
        {
            Key = "item_counts", Scope = ConstraintScope.Item, Role = LineRole.Times, Form = FigureForm.Count, Since = 2,
            Title = "Times", Meaning = "how many times each item comes up", MistakenKeys = "times|counts",
            WordsApartFromItems = "times|times a week|times per week|times a month|times per month|item counts",
            Get = (_, _) => null,
            Set = null,
        },
        new ItemListField
        {
            Key = "agent_conflicts", Scope = ConstraintScope.Agent, Role = LineRole.Conflicts,
            Title = "Conflicts", Meaning = "the items that each person may not hold", MistakenKeys = "conflicts", Words = ConflictWords,
            Get = (all, agent) => all.AgentConflicts(agent),
            Add = (builder, agent, item) => builder.AddConflict(agent, item),
        },
        new ItemListField
        {
            Key = "agent_pins", Scope = ConstraintScope.Agent, Role = LineRole.Pins, Since = 2, TakesOneRepeat = true,
            Title = "Pinned items", Meaning = "the items that each person must hold", MistakenKeys = "pins",
            WordsApartFromItems = "pinned items|pinned item|must hold", SideWords = "pin|pins|pinned",
            Get = (all, agent) => all.PinnedItems(agent),
            Add = (builder, agent, item) => builder.AddPin(agent, item),
            Flags =
            [
                new(ReadOption.Pins, "PERSON=ITEM", "This person must get this item.", WithPin)
                {
                    Expected = "a person and an item with = between them, as in Ann=desk", IsRepeatable = true,
                },
            ],
        },
        new ItemListField
        {
            Key = "item_conflicts", Scope = ConstraintScope.Item, Role = LineRole.ConflictsWith,
            Title = "Conflicts with", Meaning = "the items that may not be held together", Words = ConflictWords,
            Get = (all, item) => all.ItemConflicts(item),
            Add = (builder, item, other) => builder.AddItemConflict(item, other),
        },
        new FigureField
        {
            Key = "item_categories", Scope = ConstraintScope.Item, Role = LineRole.Category, Form = FigureForm.Name,
            Title = "Category", Meaning = "each item's category", MistakenKeys = "categories",
            Words = "category|categories|item category|kategorie|categorie|categoria",
            Get = (all, item) => Figure.Of(all.Category(item.Index)),
            Set = (builder, item, category) => builder.SetCategory(item.Index, category.Word!),
        },
        new FigureField
        {
            Key = "category_capacities", Scope = ConstraintScope.Category, Role = LineRole.CategoryLimit, Form = FigureForm.Count,
            Title = "Category limit", Meaning = "the limit of each category", MistakenKeys = "category_limits",
            Words = "category limit|category max|category capacity|max per category",
            Get = (all, category) => all.CategoryLimits.TryGetValue(category.Name, out int most) ? new(most) : null,
            Set = (builder, category, most) => builder.SetCategoryLimit(category.Name, most.Count),
            Given = options => Figure.Of(options.CategoryLimit),
            Flags =
            [
                InstanceFlag.Count(
                    ReadOption.CategoryLimit,
                    "The most items of one category that a person may hold.",
                    (o, n) => o with { CategoryLimit = n }),
            ],
        },
        new ItemGroupsField
        {
            Key = "item_groups", Scope = ConstraintScope.Item, Role = LineRole.GroupLimit, Since = 2,
            Title = "Group limit", Meaning = "the most items of a group that a person may hold", MistakenKeys = "groups",
            WordsApartFromItems = "group limit",
            Flags =
            [
                InstanceFlag.Count(
                    ReadOption.MaxPerDay, "The most items on one day for a person, none overlapping.", (o, n) => o with { MaxPerDay = n }),
                InstanceFlag.Count(
                    ReadOption.MaxPerWeek, "The most items in a week for a person, none overlapping.", (o, n) => o with { MaxPerWeek = n }),
                InstanceFlag.Switch(
                    ReadOption.NoOverlap, "Nobody holds two items whose times overlap.", o => o with { NoOverlap = true }),
            ],
        },
        new FigureField
        {
            Key = "handout", Scope = ConstraintScope.Whole, Role = LineRole.Handout, Form = FigureForm.HandoutWord,
            Title = "Handout", Meaning = "how much to hand out", Words = "handout",
            Get = (all, _) => all.Handout == Handout.AsManyAsPossible ? null : FigureForm.Of(all.Handout),
            Set = (builder, _, handout) => builder.SetHandout(FigureForm.ToHandout(handout)),
            Given = options => FigureForm.Of(options.Handout),
            Flags =
            [
                InstanceFlag.Switch(ReadOption.Partial, "Hand out only what adds value.", o => o with { Handout = Handout.Partial })
                    with { Excludes = ReadOption.RequireAll },
                InstanceFlag.Switch(ReadOption.RequireAll, "Fail unless every copy is handed out.", o => o with { Handout = Handout.All }),
            ],
        },
        new FigureField
        {
            Key = "agent_value_minimums", Scope = ConstraintScope.Agent, Role = LineRole.MinValue, Form = FigureForm.Amount, Since = 2,
            Title = "Min value", Meaning = "the least that each person's items must be worth to her",
            WordsApartFromItems = "min value|minimum value",
            Get = (all, agent) => Figure.Of(all.MinValue(agent.Index)),
            Set = (builder, agent, floor) => builder.SetMinValue(agent.Index, floor.Number),
            Given = options => Figure.Of(options.MinValue),
            Flags =
            [
                InstanceFlag.Of(
                    ReadOption.MinValue,
                    "N|best",
                    FigureForm.Amount with { Expected = "a number, or 'best'" },
                    "A floor on everyone's value; 'best' is the highest that the rule can meet.",
                    (o, floor) => o with { MinValue = floor.Number }),
            ],
        },
        new FigureField
        {
            Key = "cash", Scope = ConstraintScope.Whole, Role = LineRole.Cash, Form = FigureForm.Amount, Since = 2,
            Title = "Cash to share", Meaning = "the money to share", MistakenKeys = "money|rent|bill",
            WordsApartFromItems = "cash to share|money to share",
            Get = (all, _) => Figure.Unless(0, all.Cash),
            Set = (builder, _, cash) => builder.SetCash(cash.Number),
            Given = options => Figure.Of(options.Cash),
            Flags =
            [
                InstanceFlag.Of(
                    ReadOption.Cash,
                    "AMOUNT",
                    FigureForm.Amount,
                    "Money to share; negative for a bill such as rent.",
                    (o, cash) => o with { Cash = cash.Number }),
            ],
        },
        new FigureField
        {
            Key = "agent_payment_limits", Scope = ConstraintScope.Agent, Role = LineRole.MaxPayment, Form = FigureForm.AmountOrAny,
            Since = 2, Title = "Max payment", Meaning = "the most that each person pays", MistakenKeys = "payment_limits",
            WordsApartFromItems = "max payment|maximum payment|payment limit",
            Get = (all, agent) => UnusualPaymentLimit(all, agent.Index),
            Set = (builder, agent, most) => builder.SetMaxPayment(agent.Index, most == Figure.Any ? (Rational?)null : most.Number),
            Given = options => options.UnlimitedPayments ? Figure.Any : Figure.Of(options.MaxPayment),
            Flags =
            [
                InstanceFlag.Of(
                    ReadOption.MaxPayment,
                    "AMOUNT|any",
                    FigureForm.AmountOrAny,
                    "The most that a person pays. Default: 0, or any with a bill.",
                    (o, most) => most == Figure.Any ? o with { UnlimitedPayments = true } : o with { MaxPayment = most.Number }),
            ],
        },
        new FigureField
        {
            Key = "agent_head_starts", Scope = ConstraintScope.Agent, Role = LineRole.HeadStart, Form = FigureForm.Amount, Since = 3,
            Title = "Head start", Meaning = "each person's head start", MistakenKeys = "head_starts|advances",
            WordsApartFromItems = "head start|head starts",
            Get = (all, agent) => Figure.Unless(0, all.HeadStart(agent.Index)),
            Set = (builder, agent, start) => builder.SetHeadStart(agent.Index, start.Number),
        },
    ];

    /// <summary>The constraint that a row or column of this role holds; null for any other role.</summary>
    public static ConstraintField? Find(LineRole role) => All.FirstOrDefault(constraint => constraint.Role == role);

    /// <summary>The lowest version of the saved forms that holds the instance.</summary>
    public static int VersionFor(Instance instance) => All
        .Where(constraint => constraint.Since > 1 && constraint.IsUsedBy(instance))
        .Select(constraint => constraint.Since)
        .Append(instance.AgentAttributes.Count + instance.ItemAttributes.Count + instance.Constraints.Limits.Count > 0
            ? 3 : instance.HasNegativeValues ? 2 : 1)
        .Max();

    private static Figure? UnusualPaymentLimit(Constraints all, int agent)
    {
        Figure limit = Figure.Of(all.MaxPayment(agent)) ?? Figure.Any;
        return limit == (all.Cash.Sign < 0 ? Figure.Any : new(0)) ? null : limit;
    }

    private static ReadOptions? WithPin(ReadOptions options, string pair) =>
        pair.Split('=', 2, StringSplitOptions.TrimEntries) is [[_, ..] agent, [_, ..] item]
            ? options with { Pins = [.. options.Pins, (agent, item)] }
            : null;

    private static string Loads(string bound) => $"{bound}items|{bound} load|{bound} assigned|"
        + Counts(bound, "items shifts reviews papers courses tasks assignments sections projects");

    private static string Sizes(string bound) => $"{bound} size|{bound} group size|{bound} team size|{bound} enrollment|{bound} enrolment|"
        + Counts(bound, "people students participants reviewers volunteers");

    private static string Counts(string bound, string things) =>
        string.Join('|', things.Split(' ').Select(thing => $"{bound} {thing}|{bound} number of {thing}"));
}
