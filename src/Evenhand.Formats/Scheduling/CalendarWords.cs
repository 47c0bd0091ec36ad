namespace Evenhand.Formats.Scheduling;

/// <summary>
/// The names of months and weekdays. Short ones other than English count only within a whole date, since "mar" is March in one language
/// and Tuesday in another.
/// </summary>
internal static class CalendarWords
{
    private const string MonthNames = "jan|january|januar|janvier|enero|januari|gennaio/"
        + "feb|february|februar|février|febrero|februari|febbraio/"
        + "mar|march|märz|mars|marzo|maart/"
        + "apr|april|avril|abril|aprile/"
        + "may|mai|mayo|mei|maggio/"
        + "jun|june|juni|juin|junio|giugno/"
        + "jul|july|juli|juillet|julio|luglio/"
        + "aug|august|août|agosto|augustus/"
        + "sep|sept|september|septembre|septiembre|settembre/"
        + "oct|october|oktober|octobre|octubre|ottobre/"
        + "nov|november|novembre|noviembre/"
        + "dec|december|dezember|décembre|diciembre|dicembre";

    private const string WeekdayNames = "mon|monday|montag|lundi|lunes|maandag|lunedì/"
        + "tue|tues|tuesday|dienstag|mardi|martes|dinsdag|martedì/"
        + "wed|weds|wednesday|mittwoch|mercredi|miércoles|woensdag|mercoledì/"
        + "thu|thur|thurs|thursday|donnerstag|jeudi|jueves|donderdag|giovedì/"
        + "fri|friday|freitag|vendredi|viernes|vrijdag|venerdì/"
        + "sat|saturday|samstag|samedi|sábado|zaterdag|sabato/"
        + "sun|sunday|sonntag|dimanche|domingo|zondag|domenica";

    /// <summary>The parts of a day in their order, for shifts that have no time.</summary>
    private const string DayPartNames = "early|dawn|breakfast|früh/morning|mornings|am|morgen|vormittag|matin|mañana|ochtend|mattina/"
        + "midday|noon|lunch|mittag|midi|mediodía/afternoon|afternoons|pm|nachmittag|tarde|middag|pomeriggio/"
        + "late|dusk|spät/evening|evenings|dinner|abend|soir|avond|sera/night|nights|overnight|nacht|nuit|noche|notte";

    /// <summary>The short weekdays from Monday and the short months, as polls write them. A month in figures needs no entry.</summary>
    private static readonly (string Weekdays, string Months)[] ShortNames =
    [
        ("mo di mi do fr sa so", "jan feb märz|mär|mrz apr mai juni|jun juli|jul aug sept|sep okt nov dez"),
        ("lun mar mer jeu ven sam dim", "janv févr mars avr mai juin juil août sept oct nov déc"),
        ("lun mar mié jue vie sáb dom", "ene feb mar abr may jun jul ago sep|sept oct nov dic"),
        ("dl dt dc dj dv ds dg", "gen febr març abr maig juny jul ag set oct nov des"),
        ("al ar az og ol lr ig", "urt ots mar api mai eka uzt abu ira urr aza abe"),
        ("seg ter qua qui sex sáb|sab dom", "jan fev mar abr mai jun jul ago set out nov dez"),
        ("lun mar mer gio ven sab dom", "gen feb mar apr mag giu lug ago set ott nov dic"),
        ("ma di wo do vr za zo", "jan feb mrt apr mei jun jul aug sep okt nov dec"),
        ("man|ma tir|tirs|ti ons|on tor|tors|to fre|fr lør|lø søn|sø",
            "jan feb mar|mars apr|april maj|mai juni juli aug sep|sept okt nov dec|des"),
        ("mån tis ons tor|tors fre lör sön", "jan feb mar|mars apr maj jun|juni jul|juli aug sep okt nov dec"),
        ("ma ti ke to pe la su", "tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu"),
        ("pon wt śr czw pt sob ndz|niedz", "sty lut mar kwi maj cze lip sie wrz paź lis gru"),
        ("po út st čt pá so ne", "led úno bře dub kvě čvn čvc srp zář říj lis pro"),
        ("po ut st št pi so ne", "jan feb mar apr máj jún júl aug sep okt nov dec"),
        ("pon uto sri čet pet sub ned", "sij velj ožu tra svi lip srp kol ruj lis stu pro"),
        ("hét|h kedd|k sze csüt|cs pén|p szo vas|v", "jan feb|febr márc ápr máj jún júl aug szept okt nov dec"),
        ("pts|pzt sal çar per cum cts|cmt paz", "oca şub mar nis may haz tem ağu eyl eki kas ara"),
        ("пн|пнд вт|втр ср|срд чт|чтв пт|птн сб|сбт вс|вск",
            "янв февр|фев мар|март апр мая|май июня|июнь июля|июль авг сент|сен окт нояб|ноя дек"),
        ("周一|週一|月|월|t2 周二|週二|火|화|t3 周三|週三|水|수|t4 周四|週四|木|목|t5 周五|週五|金|금|t6 周六|週六|土|토|t7 周日|週日|日|일|cn", ""),
    ];

    private static readonly HashSet<string> ShortWeekdays =
        new(ShortNames.SelectMany(language => language.Weekdays.Split(' ', '|')), StringComparer.OrdinalIgnoreCase);

    private static readonly Dictionary<string, int> DayParts = Index(DayPartNames);
    private static readonly Dictionary<string, int> Months = Index(MonthNames);
    private static readonly Dictionary<string, int> Weekdays = Index(WeekdayNames);

    /// <summary>From 1 for January.</summary>
    public static int? MonthOf(string word) => Months.TryGetValue(word, out int month) ? month + 1 : null;

    /// <summary>From 0 for Monday.</summary>
    public static int? WeekdayOf(string word) => Weekdays.TryGetValue(word, out int weekday) ? weekday : null;

    /// <summary>From 0 for the earliest.</summary>
    public static int? DayPartOf(string word) => DayParts.TryGetValue(word, out int part) ? part : null;

    public static bool IsShortWeekday(string word) => ShortWeekdays.Contains(word);

    /// <summary>What the two words mean in each language that has both. Only the date can tell which of these it is.</summary>
    public static IEnumerable<(int Weekday, int Month)> ShortReadings(string weekday, string month) => ShortNames
        .Select(language => (
            Weekday: PlaceIn(language.Weekdays, weekday),
            Month: int.TryParse([.. month.Where(char.IsAsciiDigit)], out int number) ? number : PlaceIn(language.Months, month) + 1))
        .Where(reading => reading is { Weekday: >= 0, Month: > 0 });

    private static int PlaceIn(string names, string word) =>
        Array.FindIndex(names.Split(' '), spellings => spellings.Split('|').Contains(word, StringComparer.OrdinalIgnoreCase));

    private static Dictionary<string, int> Index(string words) => words.Split('/')
        .SelectMany((names, number) => names.Split('|').Select(name => KeyValuePair.Create(name, number)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);
}
