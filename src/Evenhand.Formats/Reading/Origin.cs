namespace Evenhand.Formats.Reading;

/// <summary>The program that wrote a table, where that changes how it is read. It is found once, with the table's region.</summary>
internal enum Origin
{
    /// <summary>Somebody's own sheet.</summary>
    Sheet,
    OwnGrid,

    /// <summary>Google's or Microsoft's forms: a row for each time that somebody answered.</summary>
    Form,

    /// <summary>Qualtrics, SurveyMonkey and the like: a form with several rows of headings.</summary>
    Survey,
    Framadate,
    Rallly,
    HotCrp,
    EasyChair,
    Cmt,
    OpenReview,
}
