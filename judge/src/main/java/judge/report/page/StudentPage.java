package judge.report.page;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import judge.model.Notice;
import judge.model.Student;

/** One student's results, holding nothing that its audience may not see. */
public record StudentPage(
    Audience audience,
    Student student,
    String file,
    Optional<BigDecimal> total,
    BigDecimal maxTotal,
    List<Notice> notices,
    List<ProblemView> problems) {}
