<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
<!-- Model-translated. The terms are in docs/glossary.md. -->
<context>
<name>kariz</name>
<message>
<source>Ungauged catchments</source>
<translation>حوضه‌های فاقد آمار</translation>
</message>
<message>
<source>Rain-gauge networks</source>
<translation>شبکه‌های باران‌سنجی</translation>
</message>
<message>
<source>Variograms and kriging</source>
<translation>واریوگرام (نیم‌تغییرنما) و کریجینگ</translation>
</message>
<message>
<source>Simulation and risk</source>
<translation>شبیه‌سازی و ریسک</translation>
</message>
<message>
<source>Space-time regression</source>
<translation>رگرسیون مکانی-زمانی</translation>
</message>
<message>
<source>Whole studies</source>
<translation>مطالعات کامل</translation>
</message>
<message>
<source>Hand-over</source>
<translation>تحویل به کارفرما</translation>
</message>
<message>
<source>Sample data</source>
<translation>داده‌های نمونه</translation>
</message>
<message>
<source>Report: {subject}</source>
<translation>گزارش: {subject}</translation>
</message>
<message>
<source>There is not enough memory. Use larger cells, or fewer neighbours.</source>
<translation>حافظه کافی نیست. سلول‌ها را بزرگ‌تر یا همسایه‌ها را کمتر کنید.</translation>
</message>
<message>
<source>Low flows to rivers</source>
<translation>برآورد جریان کم رودخانه‌ها</translation>
</message>
<message>
<source>Nests the sub-catchments, computes Q7 at each gauge, and maps it on the rivers by Top-Kriging.</source>
<translation>زیرحوضه‌ها را با بالادستشان ادغام می‌کند، Q7 را در هر ایستگاه حساب می‌کند و آن را با کریجینگ توپولوژیکی برای همه رودخانه‌ها برآورد می‌کند.</translation>
</message>
<message>
<source>Such as elevation or mean rainfall. Each is averaged over every catchment, so the layers need no field for it.</source>
<translation>مانند ارتفاع یا میانگین بارش. میانگین هر رستر در هر حوضه محاسبه می‌شود، پس لایه‌ها به فیلدی برای آن نیاز ندارند.</translation>
</message>
<message>
<source>Adds the logarithm of each polygon's own area. No field is needed.</source>
<translation>لگاریتم مساحت هر چندضلعی را می‌افزاید و به فیلدی نیاز ندارد.</translation>
</message>
<message>
<source>Descriptors from rasters</source>
<translation>ویژگی‌های حوضه از رسترها</translation>
</message>
<message>
<source>Use the catchment area as a descriptor</source>
<translation>استفاده از مساحت حوضه به‌عنوان ویژگی</translation>
</message>
<message>
<source>No descriptor was chosen. Set one of: {choices}.</source>
<translation>هیچ ویژگی‌ای انتخاب نشده است. یکی از این‌ها را تعیین کنید: {choices}.</translation>
</message>
<message>
<source>log₁₀ of the catchment area</source>
<translation>لگاریتم ده‌دهی مساحت حوضه</translation>
</message>
<message>
<source>mean elevation (m)</source>
<translation>ارتفاع متوسط (m)</translation>
</message>
<message>
<source>mean slope (°)</source>
<translation>شیب متوسط (°)</translation>
</message>
<message>
<source>The raster “{raster}” covers no catchment of layer “{layer}”. Check its extent and its CRS.</source>
<translation>رستر «{raster}» هیچ‌یک از حوضه‌های لایه «{layer}» را نمی‌پوشاند. محدوده و سامانه مختصات آن را بررسی کنید.</translation>
</message>
<message>
<source>The raster “{raster}” lacks values in part of {count} catchment(s) of layer “{layer}”. Each has the mean of its known part, or none if that is under half.</source>
<translation>رستر «{raster}» در بخشی از {count} حوضه از لایه «{layer}» مقدار ندارد. برای هر حوضه میانگین بخش معلوم به کار رفت؛ اگر این بخش کمتر از نصف بود، مقداری ثبت نشد.</translation>
</message>
<message>
<source>Layer “{layer}” has no polygon with an area.</source>
<translation>در لایه «{layer}» هیچ چندضلعی با مساحت بیش از صفر نیست.</translation>
</message>
<message>
<source>Layer “{layer}” must hold polygons, or else points with their catchment area in a field: choose it under {parameter}.</source>
<translation>لایه «{layer}» باید چندضلعی باشد، یا نقاطی که مساحت حوضه‌شان در یک فیلد آمده است. آن فیلد را در {parameter} انتخاب کنید.</translation>
</message>
<message>
<source>{place}: these have no possible catchment area in km²: {names}.</source>
<translation>{place}: مساحت حوضه این موارد برحسب km² ناممکن است: {names}.</translation>
</message>
<message>
<source>Each catchment given as a point was taken as a disc of its area, which cannot show which gauges lie upstream. Outlines from “Catchments from a DEM” do better.</source>
<translation>هر حوضه‌ای که به‌صورت نقطه داده شده بود، دایره‌ای هم‌مساحت فرض شد. دایره نشان نمی‌دهد کدام ایستگاه‌ها در بالادست‌اند؛ مرزهای حاصل از «تعیین مرز حوضه‌ها از DEM» نتیجه بهتری می‌دهند.</translation>
</message>
<message>
<source>No catchment lies inside another, so they may be sub-catchments. Top-Kriging needs the whole area upstream of each outlet: run “Nest catchments” first, unless these are all separate headwaters.</source>
<translation>هیچ حوضه‌ای درون حوضه دیگر نیست؛ پس شاید این‌ها زیرحوضه باشند. کریجینگ توپولوژیکی همه سطح بالادست هر خروجی را لازم دارد: نخست «ساخت حوضه‌های تودرتو» را اجرا کنید، مگر آنکه همه سرشاخه‌هایی جدا از هم باشند.</translation>
</message>
<message>
<source>One polygon for each gauge: the whole area upstream of it.</source>
<translation>برای هر ایستگاه یک چندضلعی: کل حوضه بالادست آن.</translation>
</message>
<message>
<source>Gauged catchments</source>
<translation>حوضه‌های دارای آمار</translation>
</message>
<message>
<source>The whole upstream area of each place that needs an estimate.</source>
<translation>کل حوضه بالادست هر محلی که برآورد برای آن لازم است.</translation>
</message>
<message>
<source>Points, or a table with coordinates, will do if a field has the catchment area.</source>
<translation>اگر مساحت حوضه در یک فیلد آمده باشد، لایه نقطه‌ای یا جدول دارای مختصات هم کافی است.</translation>
</message>
<message>
<source>Only for gauges given as points: the published catchment area. Each is then taken as a disc of that area.</source>
<translation>فقط برای ایستگاه‌های نقطه‌ای: مساحت رسمی حوضه. هر حوضه دایره‌ای با همین مساحت فرض می‌شود.</translation>
</message>
<message>
<source>Only for targets given as points. Unset: the same name as for the gauges.</source>
<translation>فقط برای محل‌های برآورد نقطه‌ای. اگر خالی بماند: هم‌نام با فیلد ایستگاه‌ها.</translation>
</message>
<message>
<source>Area field of the targets (km²)</source>
<translation>فیلد مساحت محل‌های برآورد (km²)</translation>
</message>
<message>
<source>Area field (km²)</source>
<translation>فیلد مساحت (km²)</translation>
</message>
<message>
<source>The weight of each gauge in each estimate.</source>
<translation>وزن هر ایستگاه در هر برآورد.</translation>
</message>
<message>
<source>Weights</source>
<translation>وزن‌ها</translation>
</message>
<message>
<source>{what}: weights of the gauges</source>
<translation>{what}: وزن ایستگاه‌ها</translation>
</message>
<message>
<source>At {count:,} target(s) of {total:,}, “{name}” is outside its range at the stations.</source>
<translation>از {total:,} محل، در {count:,} محل مقدار «{name}» بیرون از دامنه آن در ایستگاه‌هاست.</translation>
</message>
<message>
<source>No station can check its effect there.</source>
<translation>اثر آن در این نقاط با هیچ ایستگاهی قابل آزمون نیست.</translation>
</message>
<message>
<source>Centres of the gauged catchments</source>
<translation>مراکز حوضه‌های دارای آمار</translation>
</message>
<message>
<source>Gauges</source>
<translation>ایستگاه‌ها</translation>
</message>
<message>
<source>Turn this on for a total that grows with area, such as m³/s. The value per km² is estimated, and totals are given back.</source>
<translation>برای مقداری که با مساحت زیاد می‌شود، مانند مترمکعب بر ثانیه، این گزینه را روشن کنید. مقدار در هر کیلومتر مربع برآورد و سپس به مقدار کل برگردانده می‌شود.</translation>
</message>
<message>
<source>Divide by catchment area</source>
<translation>تقسیم بر مساحت حوضه</translation>
</message>
<message>
<source>Names the targets in tables, and is their key for rivers. Unset: the feature id.</source>
<translation>نام هر حوضه فاقد آمار در جدول‌ها، و کلید اتصال آن به رودخانه‌ها. اگر خالی بماند: شناسه عارضه.</translation>
</message>
<message>
<source>Target id field</source>
<translation>فیلد شناسه محل برآورد</translation>
</message>
<message>
<source>“{field}” grows with catchment area, like a total in m³/s. If it is one, the estimates are wrong: tick “Divide by catchment area”.</source>
<translation>«{field}» مانند دبی کل (m³/s) با مساحت حوضه زیاد می‌شود. اگر دبی کل است، برآوردها نادرست‌اند: گزینه «تقسیم بر مساحت حوضه» را فعال کنید.</translation>
</message>
<message>
<source>{what}: catchments</source>
<translation>{what}: حوضه‌ها</translation>
</message>
<message>
<source>{count} of {total} reaches match no target catchment, and have no estimate.</source>
<translation>{count} بازه از {total} بازه رودخانه با هیچ حوضه‌ای تطبیق نیافت و برآورد ندارد.</translation>
</message>
<message>
<source>Mean flow</source>
<translation>دبی میانگین</translation>
</message>
<message>
<source>Mean annual maximum</source>
<translation>میانگین حداکثر سالانه</translation>
</message>
<message>
<source>Q95 is the flow that is exceeded 95% of the time.</source>
<translation>Q95 دبی‌ای است که جریان در 95 درصد اوقات از آن بیشتر است.</translation>
</message>
<message>
<source>Q355 is the flow that is exceeded on 355 days of a year.</source>
<translation>Q355 دبی‌ای است که جریان در 355 روز سال از آن بیشتر است.</translation>
</message>
<message>
<source>Q7 is the mean of each year's lowest 7-day flow.</source>
<translation>Q7 میانگین حداقل‌های سالانه دبی 7 روزه است.</translation>
</message>
<message>
<source>7Q10 is the 7-day low flow that comes once in ten years.</source>
<translation>7Q10 دبی حداقل 7 روزه با دوره بازگشت ده سال است.</translation>
</message>
<message>
<source>Nest catchments</source>
<translation>ساخت حوضه‌های تودرتو</translation>
</message>
<message>
<source>Joins each sub-catchment with everything upstream of it, which gives the whole catchments that Top-Kriging needs. With gauges, it makes one catchment for each, down to the outlet of the sub-catchment that the gauge is in.</source>
<translation>هر زیرحوضه را با همه بالادست آن یکی می‌کند تا حوضه‌های کاملی که کریجینگ توپولوژیکی لازم دارد به دست آید. اگر ایستگاه‌ها داده شوند، برای هر کدام یک حوضه تا خروجی زیرحوضه‌ای که ایستگاه در آن است می‌سازد.</translation>
</message>
<message>
<source>Sub-catchments</source>
<translation>زیرحوضه‌ها</translation>
</message>
<message>
<source>Polygons that do not overlap, as in HydroBASINS.</source>
<translation>چندضلعی‌هایی بدون همپوشانی، مانند HydroBASINS.</translation>
</message>
<message>
<source>Id field</source>
<translation>فیلد شناسه</translation>
</message>
<message>
<source>Such as HYBAS_ID.</source>
<translation>مانند HYBAS_ID.</translation>
</message>
<message>
<source>Downstream id field</source>
<translation>فیلد شناسه پایین‌دست</translation>
</message>
<message>
<source>Such as NEXT_DOWN. 0 or NULL marks an outlet.</source>
<translation>مانند NEXT_DOWN. مقدار صفر یا خالی نشانه خروجی حوضه است.</translation>
</message>
<message>
<source>If given, only their catchments are made, with the gauges' fields.</source>
<translation>اگر داده شود، فقط حوضه‌های این ایستگاه‌ها، با فیلدهای ایستگاه، ساخته می‌شود.</translation>
</message>
<message>
<source>Whole catchments</source>
<translation>حوضه‌های کامل</translation>
</message>
<message>
<source>With their area and their number of sub-catchments.</source>
<translation>همراه با مساحت و تعداد زیرحوضه‌های هر کدام.</translation>
</message>
<message>
<source>{count} sub-catchment(s) have no geometry. Water still passes through them.</source>
<translation>{count} زیرحوضه هندسه ندارد. آب همچنان از آن‌ها می‌گذرد.</translation>
</message>
<message>
<source>The layer's field ENDO or NEXT_SINK marks these sub-catchments as the sinks of closed basins, so their area was not added downstream: {ids}.</source>
<translation>طبق فیلد ENDO یا NEXT_SINK، این زیرحوضه‌ها پایانه حوضه‌های بسته‌اند و مساحتشان به پایین‌دست افزوده نشد: {ids}.</translation>
</message>
<message>
<source>No gauge lies in a sub-catchment. Check the CRS of each layer.</source>
<translation>هیچ ایستگاهی درون زیرحوضه‌ها نیست. سامانه مختصات هر لایه را بررسی کنید.</translation>
</message>
<message>
<source>{count} gauge(s) lie in no sub-catchment, and were left out: {names}.</source>
<translation>{count} ایستگاه در هیچ زیرحوضه‌ای نیست و کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>Regional regression</source>
<translation>رگرسیون منطقه‌ای</translation>
</message>
<message>
<source>PSBI, principal components</source>
<translation>روش PSBI با مؤلفه‌های اصلی</translation>
</message>
<message>
<source>PSBI, canonical components</source>
<translation>روش PSBI با مؤلفه‌های کانونی</translation>
</message>
<message>
<source>Top-Kriging</source>
<translation>کریجینگ توپولوژیکی</translation>
</message>
<message>
<source>The lowest leave-one-out error is that of: {method}.</source>
<translation>کمترین خطای اعتبارسنجی متقابل را روش {method} دارد.</translation>
</message>
<message>
<source>A headwater gauge has no other gauge upstream.</source>
<translation>ایستگاه سرشاخه، ایستگاه دیگری در بالادست ندارد.</translation>
</message>
<message>
<source>All gauges</source>
<translation>همه ایستگاه‌ها</translation>
</message>
<message>
<source>Headwaters</source>
<translation>سرشاخه‌ها</translation>
</message>
<message>
<source>Main rivers</source>
<translation>رودخانه‌های اصلی</translation>
</message>
<message>
<source>{what} was estimated from {count} gauges and these descriptors: {descriptors}. The method was: {method}. PSBI is kriging in the plane of two components of the descriptors ({source}). Each gauge was left out of the fit that estimated it.</source>
<translation>{what} با آمار {count} ایستگاه و این ویژگی‌های حوضه برآورد شد: {descriptors}. روش برآورد: {method}. در روش PSBI، کریجینگ در فضای دو مؤلفه نخست ویژگی‌ها انجام می‌شود ({source}). در اعتبارسنجی، هر ایستگاه پیش از برآورد از برازش کنار گذاشته شد.</translation>
</message>
<message>
<source>The intervals allow for the fitted model being uncertain.</source>
<translation>عدم قطعیت مدل در بازه‌های اطمینان منظور شده است.</translation>
</message>
<message>
<source>The fitted model was taken as known.</source>
<translation>از عدم قطعیت مدل صرف‌نظر شد.</translation>
</message>
<message>
<source>Transform: {name}.</source>
<translation>تبدیل: {name}.</translation>
</message>
<message>
<source>Regional regression and PSBI</source>
<translation>رگرسیون منطقه‌ای و PSBI</translation>
</message>
<message>
<source>Estimates a flow statistic from catchment descriptors, by regression or by kriging in the plane of their first two components (PSBI). The report scores each method beside Top-Kriging, so that you can choose.</source>
<translation>یک آماره جریان را از ویژگی‌های حوضه برآورد می‌کند: با رگرسیون، یا با کریجینگ در صفحه دو مؤلفه نخست آن‌ها (PSBI). گزارش، هر روش را در کنار کریجینگ توپولوژیکی می‌سنجد تا بتوانید انتخاب کنید.</translation>
</message>
<message>
<source>Such as area, elevation and rainfall. Both layers must have these fields.</source>
<translation>مانند مساحت، ارتفاع و بارش. هر دو لایه باید این فیلدها را داشته باشند.</translation>
</message>
<message>
<source>Descriptors</source>
<translation>ویژگی‌های حوضه</translation>
</message>
<message>
<source>Method</source>
<translation>روش</translation>
</message>
<message>
<source>The method that fills the outputs. The report scores all of them.</source>
<translation>روشی که خروجی‌ها با آن ساخته می‌شود. گزارش همه روش‌ها را می‌سنجد.</translation>
</message>
<message>
<source>Estimates</source>
<translation>برآوردها</translation>
</message>
<message>
<source>The targets, with estimate, variance and 95% interval.</source>
<translation>محل‌های برآورد، همراه با برآورد، واریانس و بازه اطمینان 95 درصد.</translation>
</message>
<message>
<source>{what}, {method}</source>
<translation>{what}، به روش {method}</translation>
</message>
<message>
<source>{unit} per km²</source>
<translation>{unit} در هر km²</translation>
</message>
<message>
<source>It is zero at {gauges} gauge(s), and likely zero in {count:,} catchment(s).</source>
<translation>این دبی در {gauges} ایستگاه صفر است و در {count:,} حوضه نیز احتمالاً صفر است.</translation>
</message>
<message>
<source>The verdict rests on the logarithms of the values, whose NSE is {nse:.2f}. A few large floods decide the scores below.</source>
<translation>ارزیابی بر پایه لگاریتم مقادیر است که NSE آن {nse:.2f} است. معیارهای زیر بیشتر تابع چند سیلاب بزرگ‌اند.</translation>
</message>
<message>
<source>Ordinary kriging on centroids</source>
<translation>کریجینگ معمولی روی مرکز حوضه‌ها</translation>
</message>
<message>
<source>{what} was estimated from {count} gauges by Top-Kriging ({source}), which takes each value as a mean over the whole catchment.</source>
<translation>{what} با آمار {count} ایستگاه و به روش کریجینگ توپولوژیکی ({source}) برآورد شد. این روش مقدار هر ایستگاه را میانگین کل حوضه آن در نظر می‌گیرد.</translation>
</message>
<message>
<source>The mean was a function of {terms}.</source>
<translation>میانگین، تابعی از {terms} در نظر گرفته شد.</translation>
</message>
<message>
<source>{what} on each reach.</source>
<translation>{what} در هر بازه رودخانه.</translation>
</message>
<message>
<source>Chance of no flow (%)</source>
<translation>احتمال خشک بودن (%)</translation>
</message>
<message>
<source>{what} at {name}: {value}, with a 95% interval of {lower} to {upper}.</source>
<translation>{what} در {name}: {value}، با بازه اطمینان 95 درصد از {lower} تا {upper}.</translation>
</message>
<message>
<source>a factor of {factor}</source>
<translation>{factor} برابر</translation>
</message>
<message>
<source>When each of the {count} gauges was estimated from the others, half came within {margin} of their own value, and {held} lay inside their 95% interval.</source>
<translation>در برآورد هر یک از {count} ایستگاه از روی بقیه، خطای نیمی از آن‌ها حداکثر {margin} بود و {held} ایستگاه درون بازه اطمینان 95 درصد قرار گرفت.</translation>
</message>
<message>
<source>{what} in the ungauged catchments.</source>
<translation>{what} در حوضه‌های فاقد آمار.</translation>
</message>
<message>
<source>{what} at the gauges.</source>
<translation>{what} در ایستگاه‌ها.</translation>
</message>
<message>
<source>{what} was estimated for {count:,} catchments from {gauges} gauges. For the largest, of {area}, it is {value}, with a 95% interval of {lower} to {upper}.</source>
<translation>{what} برای {count:,} حوضه از روی {gauges} ایستگاه برآورد شد. مقدار آن در بزرگ‌ترین حوضه، به مساحت {area}، برابر {value} است، با بازه اطمینان 95 درصد از {lower} تا {upper}.</translation>
</message>
<message>
<source>That is {times} times the largest gauged area.</source>
<translation>این مساحت {times} برابر بزرگ‌ترین حوضه دارای آمار است.</translation>
</message>
<message>
<source>A typical estimate has a standard error of {share:.0f}%.</source>
<translation>خطای استاندارد برآوردها معمولاً {share:.0f} درصد است.</translation>
</message>
<message>
<source>From the other gauges</source>
<translation>برآورد از ایستگاه‌های دیگر</translation>
</message>
<message>
<source>Lower 95% limit</source>
<translation>حد پایین 95 درصد</translation>
</message>
<message>
<source>Upper 95% limit</source>
<translation>حد بالای 95 درصد</translation>
</message>
<message>
<source>Gauge</source>
<translation>ایستگاه</translation>
</message>
<message>
<source>Area (km²)</source>
<translation>مساحت (km²)</translation>
</message>
<message>
<source>The gauges, largest first, each beside its estimate from the others.</source>
<translation>ایستگاه‌ها به ترتیب مساحت حوضه، هر یک همراه با برآورد آن از روی بقیه.</translation>
</message>
<message>
<source>{name}: standard error</source>
<translation>{name}: خطای استاندارد</translation>
</message>
<message>
<source>The scores in this report are for the value per km². For totals the NSE is {nse:.2f}, which mostly reflects the areas.</source>
<translation>معیارهای خطا در این گزارش برای مقدار ویژه (در واحد سطح) است. NSE مقادیر کل {nse:.2f} است، اما بیشتر آن ناشی از تفاوت مساحت حوضه‌هاست.</translation>
</message>
<message>
<source>Regularised semivariance</source>
<translation>نیم‌واریانس منظم‌شده</translation>
</message>
<message>
<source>Observed semivariance</source>
<translation>نیم‌واریانس مشاهده‌شده</translation>
</message>
<message>
<source>Point, without nugget</source>
<translation>نقطه‌ای، بدون اثر قطعه‌ای</translation>
</message>
<message>
<source>Distance (km)</source>
<translation>فاصله (km)</translation>
</message>
<message>
<source>Semivariance</source>
<translation>نیم‌واریانس</translation>
</message>
<message>
<source>Classes of gauge pairs, sized by their count. A good model puts them near the line.</source>
<translation>دسته‌های جفت‌ایستگاه؛ اندازه هر دایره متناسب با تعداد جفت‌هاست. اگر مدل مناسب باشد، نقاط نزدیک خط قرار می‌گیرند.</translation>
</message>
<message>
<source>The model between two square catchments. Larger ones differ less.</source>
<translation>نیم‌واریانس مدل میان دو حوضه مربع‌شکل. هر چه حوضه‌ها بزرگ‌تر باشند، اختلاف آن‌ها کمتر است.</translation>
</message>
<message>
<source>Estimates a flow statistic in ungauged catchments from gauged ones, with error bars. Each gauge is taken as the mean over its whole catchment, so nested catchments inform each other more than neighbours do. Choose the two layers and the field; for a total such as m³/s, also tick “Divide by catchment area”.</source>
<translation>یک آماره جریان را در حوضه‌های فاقد آمار از روی حوضه‌های دارای آمار، همراه با بازه اطمینان، برآورد می‌کند. مقدار هر ایستگاه میانگین کل حوضه آن گرفته می‌شود؛ پس حوضه‌های تودرتو بیش از حوضه‌های همسایه بر هم اثر دارند. دو لایه و فیلد را انتخاب کنید؛ برای مقدار کل، مانند مترمکعب بر ثانیه، «تقسیم بر مساحت حوضه» را هم روشن کنید.</translation>
</message>
<message>
<source>Rivers</source>
<translation>رودخانه‌ها</translation>
</message>
<message>
<source>Reaches on which to draw the estimates.</source>
<translation>بازه‌هایی که برآوردها روی آن‌ها نمایش داده می‌شود.</translation>
</message>
<message>
<source>Estimates on rivers</source>
<translation>برآوردها روی رودخانه‌ها</translation>
</message>
<message>
<source>Made when rivers are given.</source>
<translation>اگر رودخانه‌ها داده شوند ساخته می‌شود.</translation>
</message>
<message>
<source>NSE of the values, for floods too</source>
<translation>NSE خود مقادیر، حتی برای سیلاب</translation>
</message>
<message>
<source>Covariates</source>
<translation>متغیرهای کمکی</translation>
</message>
<message>
<source>The value adds up over catchments</source>
<translation>مقدار در حوضه‌ها جمع‌پذیر است</translation>
</message>
<message>
<source>True of mean and low flows: estimates then conserve water under any transform. Turn it off for floods, whose transformed values are then kriged and transformed back, and scored by their logarithms.</source>
<translation>برای دبی میانگین و جریان کم درست است: برآوردها با هر تبدیلی بیلان آب را حفظ می‌کنند. برای سیلاب آن را خاموش کنید تا کریجینگ روی مقادیر تبدیل‌شده انجام شود، نتایج به مقیاس اصلی برگردند و با لگاریتمشان ارزیابی شوند.</translation>
</message>
<message>
<source>Where some gauges have no flow, add the chance of none as p_dry, and give zero where that passes one half. It needs the automatic model.</source>
<translation>اگر دبی برخی ایستگاه‌ها صفر باشد، احتمال خشک بودن در p_dry می‌آید و هر جا از نیم بگذرد برآورد صفر می‌شود. مدل باید خودکار باشد.</translation>
</message>
<message>
<source>Allow for dry rivers</source>
<translation>لحاظ کردن رودخانه‌های خشک</translation>
</message>
<message>
<source>Fitting method</source>
<translation>روش برازش</translation>
</message>
<message>
<source>Least squares gives one model, taken as known. REML gives more honest error bars.</source>
<translation>حداقل مربعات یک مدل می‌دهد و عدم قطعیت آن را نادیده می‌گیرد. بازه‌های اطمینان REML واقع‌بینانه‌تر است.</translation>
</message>
<message>
<source>Model to fit</source>
<translation>نوع مدل</translation>
</message>
<message>
<source>The kind of point variogram. Automatic: the best of the first three by AIC.</source>
<translation>نوع واریوگرام نقطه‌ای. خودکار: بهترینِ سه مدل نخست بر پایه AIC.</translation>
</message>
<message>
<source>Automatic</source>
<translation>خودکار</translation>
</message>
<message>
<source>Limit on the weights' absolute sum</source>
<translation>حداکثر مجموع قدرمطلق وزن‌ها</translation>
</message>
<message>
<source>A value such as 1.5 holds back extrapolation between nested gauges. Unset: no limit.</source>
<translation>مقداری مانند 1.5 برون‌یابی میان ایستگاه‌های تودرتو را مهار می‌کند. اگر خالی بماند: بدون محدودیت.</translation>
</message>
<message>
<source>Gauge id field</source>
<translation>فیلد شناسه ایستگاه</translation>
</message>
<message>
<source>Names the gauges in the table of weights. Unset: the feature id.</source>
<translation>نام ایستگاه‌ها در جدول وزن‌ها. اگر خالی بماند: شناسه عارضه.</translation>
</message>
<message>
<source>River key field</source>
<translation>فیلد کلید رودخانه</translation>
</message>
<message>
<source>Holds the id of each reach's target. Unset: the smallest target that holds the middle of the reach.</source>
<translation>شناسه حوضه هر بازه رودخانه. اگر خالی بماند: کوچک‌ترین حوضه‌ای که وسط بازه در آن است.</translation>
</message>
<message>
<source>The given model's error() term is taken as gauging error. It widens the leave-one-out intervals, but not those of the targets.</source>
<translation>جمله error() در مدل داده‌شده، خطای اندازه‌گیری به شمار می‌آید. این جمله بازه اطمینان را در اعتبارسنجی متقابل پهن‌تر می‌کند، اما در محل‌های برآورد اثری ندارد.</translation>
</message>
<message>
<source>{count:,} target(s) are far smaller than any gauged catchment (under {area:.3g} km²). No gauge shows how such small streams behave, so their estimates may be further off than their intervals say.</source>
<translation>{count:,} حوضه بسیار کوچک‌تر از همه حوضه‌های دارای آمار است (کمتر از {area:.3g} km²). هیچ ایستگاهی رفتار چنین آبراهه‌های کوچکی را نشان نمی‌دهد؛ پس خطای آن‌ها ممکن است از بازه اطمینان بیشتر باشد.</translation>
</message>
<message>
<source>{count:,} catchment(s) (is|are) over ten times as large as the largest gauged one, of {area}. Their estimates leave out what only a large river has, such as dams, abstraction and flood plains.</source>
<translation>{count:,} حوضه بیش از ده برابر بزرگ‌ترین حوضه دارای آمار ({area}) مساحت دارد. در برآورد آن‌ها عوامل ویژه رودخانه‌های بزرگ، مانند سد، برداشت آب و سیلاب‌دشت، لحاظ نشده است.</translation>
</message>
<message>
<source>Verdict</source>
<translation>ارزیابی</translation>
</message>
<message>
<source>Give a value for {one} or {other}.</source>
<translation>برای {one} یا {other} مقداری وارد کنید.</translation>
</message>
<message>
<source>Give a value for {parameter}.</source>
<translation>برای {parameter} مقداری وارد کنید.</translation>
</message>
<message>
<source>{output} must be a .tif file.</source>
<translation>{output} باید یک فایل ⁦.tif⁩ باشد.</translation>
</message>
<message>
<source>“{path}” is in use, and was left as it was. The result is in “{other}”.</source>
<translation>«{path}» در حال استفاده است و دست‌نخورده ماند. نتیجه در «{other}» ذخیره شد.</translation>
</message>
<message>
<source>The database cannot be reached. Check its address, and your password.</source>
<translation>اتصال به پایگاه داده برقرار نشد. نشانی آن و گذرواژه خود را بررسی کنید.</translation>
</message>
<message>
<source>“{name}” is an input of this run, as {input}, and would be overwritten. Choose another name for the output.</source>
<translation>«{name}» ورودی همین اجراست ({input}) و با این کار بازنویسی می‌شود. برای خروجی نام دیگری انتخاب کنید.</translation>
</message>
<message>
<source>Nothing can be written in “{folder}” ({cause}). Choose another folder.</source>
<translation>نوشتن در «{folder}» ممکن نیست ({cause}). پوشه دیگری انتخاب کنید.</translation>
</message>
<message>
<source>{output} could not be written: {cause}</source>
<translation>{output} نوشته نشد: {cause}</translation>
</message>
<message>
<source>The disk is full, so nothing was saved in “{folder}”, and its older files are as they were. Free some space, or choose another drive.</source>
<translation>دیسک پر است؛ چیزی در «{folder}» ذخیره نشد و فایل‌های قبلی آن دست‌نخورده ماند. کمی فضا آزاد کنید یا درایو دیگری انتخاب کنید.</translation>
</message>
<message>
<source>The disk is full, so nothing was saved, and older files are as they were. Free some space, or choose another drive.</source>
<translation>دیسک پر است؛ چیزی ذخیره نشد و فایل‌های قبلی دست‌نخورده ماند. کمی فضا آزاد کنید یا درایو دیگری انتخاب کنید.</translation>
</message>
<message>
<source>A file could not be read or written: {cause}</source>
<translation>خواندن یا نوشتن یک فایل ممکن نشد: {cause}</translation>
</message>
<message>
<source>numba is installed but does not load, so this run was slower than it could be ({cause}). Repair it in Plugins &gt; Kariz &gt; Components.</source>
<translation>numba نصب است ولی بارگذاری نمی‌شود و به همین دلیل این اجرا کندتر بود ({cause}). آن را از منوی افزونه‌ها، «کاریز» و سپس «اجزا» تعمیر کنید.</translation>
</message>
<message>
<source>“{path}” holds several tables ({tables}), and replacing it would delete them. Choose another name, or add a table to a GeoPackage with “Save to GeoPackage…”.</source>
<translation>«{path}» چند جدول دارد ({tables}) که با جایگزینی فایل حذف می‌شوند. نام دیگری انتخاب کنید، یا برای افزودن جدول به GeoPackage از «Save to GeoPackage…» استفاده کنید.</translation>
</message>
<message>
<source>Value</source>
<translation>مقدار</translation>
</message>
<message>
<source>The outputs could not be put in place, nor the old files put back ({cause}). Nothing was deleted: look in {folders}.</source>
<translation>نه خروجی‌ها در جای خود قرار گرفتند و نه فایل‌های قبلی بازگردانده شدند ({cause}). چیزی حذف نشده است: {folders} را ببینید.</translation>
</message>
<message>
<source>“{path}” cannot be replaced: it is loaded in QGIS, open in another program, or read-only. Remove the layer or close the file, or choose another name.</source>
<translation>جایگزینی «{path}» ممکن نیست: در QGIS بارگذاری شده، در برنامه دیگری باز است یا فقط‌خواندنی است. لایه را حذف کنید یا فایل را ببندید، یا نام دیگری انتخاب کنید.</translation>
</message>
<message>
<source>Two outputs are both set to “{path}”. Give each its own file.</source>
<translation>برای دو خروجی یک فایل تعیین شده است: «{path}». به هر کدام فایلی جدا بدهید.</translation>
</message>
<message>
<source>“{path}” is a folder. Give the name of a file.</source>
<translation>«{path}» یک پوشه است. نام یک فایل را وارد کنید.</translation>
</message>
<message>
<source>Samples</source>
<translation>نمونه‌ها</translation>
</message>
<message>
<source>The points where values were measured.</source>
<translation>نقاطی که مقادیر در آن‌ها اندازه‌گیری شده است.</translation>
</message>
<message>
<source>Heads the report, such as the name of the project. Unset: what was estimated.</source>
<translation>در بالای گزارش می‌آید، مثلاً نام طرح. اگر خالی بماند، نام متغیر برآوردشده نوشته می‌شود.</translation>
</message>
<message>
<source>Title of the report</source>
<translation>عنوان گزارش</translation>
</message>
<message>
<source>Only for a plain table with columns of coordinates, or a layer with no CRS. Longitude and latitude need none.</source>
<translation>فقط برای جدول ساده با ستون‌های مختصات یا لایه بدون سامانه مختصات. طول و عرض جغرافیایی به آن نیاز ندارند.</translation>
</message>
<message>
<source>CRS of a table's x and y</source>
<translation>سامانه مختصات x و y جدول</translation>
</message>
<message>
<source>The measured variable. Numbers stored as text are read too.</source>
<translation>متغیر اندازه‌گیری‌شده. اعدادی که به‌صورت متن ذخیره شده‌اند هم خوانده می‌شوند.</translation>
</message>
<message>
<source>Value field</source>
<translation>فیلد مقدار</translation>
</message>
<message>
<source>A date, a year or another number, or text such as 2019-10-07 or 1398/07/15.</source>
<translation>تاریخ، سال یا عددی دیگر، یا متنی مانند ⁦2019-10-07⁩ یا ⁦1398/07/15⁩.</translation>
</message>
<message>
<source>Time field</source>
<translation>فیلد زمان</translation>
</message>
<message>
<source>Leave it empty to fit one automatically. Otherwise give the path of a saved .json model, or text such as {example}, with distances in metres.</source>
<translation>برای برازش خودکار خالی بگذارید. وگرنه مسیر یک مدل ذخیره‌شده ⁦.json⁩ یا متنی مانند {example} را بدهید، با فاصله‌ها به متر.</translation>
</message>
<message>
<source>Variogram model</source>
<translation>مدل واریوگرام</translation>
</message>
<message>
<source>How many of the nearest data inform each estimate; 0 means all. Unset: all for a small data set, the nearest 32 for a large one.</source>
<translation>تعداد نزدیک‌ترین نقاطی که در هر برآورد به کار می‌رود؛ 0 یعنی همه. اگر خالی بماند: همه نقاط، و اگر نقاط زیاد باشد 32 نقطه.</translation>
</message>
<message>
<source>Neighbours</source>
<translation>همسایه‌ها</translation>
</message>
<message>
<source>Numbers or words that stand for no value, such as -9999; Ice.</source>
<translation>اعداد یا واژه‌هایی که نشانه نبود داده‌اند، مانند -9999; Ice</translation>
</message>
<message>
<source>Missing-value codes</source>
<translation>کدهای نبود داده</translation>
</message>
<message>
<source>Random seed</source>
<translation>عدد آغازین تصادفی</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>با عدد یکسان، نتیجه عیناً تکرار می‌شود.</translation>
</message>
<message>
<source>Unset: a round size that gives up to 50,000 cells.</source>
<translation>اگر خالی بماند: اندازه‌ای گرد که تعداد سلول‌ها از 50,000 بیشتر نشود.</translation>
</message>
<message>
<source>Cell size (m)</source>
<translation>اندازه سلول (m)</translation>
</message>
<message>
<source>The raster holds the cells whose centre is inside these polygons.</source>
<translation>رستر سلول‌هایی را در بر دارد که مرکزشان درون این چندضلعی‌هاست.</translation>
</message>
<message>
<source>Unset: the box of the boundary, or else of the samples.</source>
<translation>اگر خالی بماند: مستطیل دربرگیرنده مرز، و در نبود مرز، نمونه‌ها.</translation>
</message>
<message>
<source>Boundary</source>
<translation>مرز</translation>
</message>
<message>
<source>Extent</source>
<translation>گستره</translation>
</message>
<message>
<source>Zones</source>
<translation>ناحیه‌ها</translation>
</message>
<message>
<source>The answer, its map, and how far to trust it. A name that ends in .docx gives a Word file.</source>
<translation>پاسخ، نقشه آن و میزان اعتبار آن. اگر پسوند نام docx باشد، فایل Word ساخته می‌شود.</translation>
</message>
<message>
<source>Report</source>
<translation>گزارش</translation>
</message>
<message>
<source>Variogram used</source>
<translation>واریوگرام به‌کاررفته</translation>
</message>
<message>
<source>Each observation beside its estimate from all the others.</source>
<translation>هر مقدار مشاهده‌شده و برآورد آن از روی بقیه داده‌ها.</translation>
</message>
<message>
<source>Leave-one-out</source>
<translation>اعتبارسنجی متقابل</translation>
</message>
<message>
<source>Root mean square error</source>
<translation>ریشه میانگین مربعات خطا</translation>
</message>
<message>
<source>Nash–Sutcliffe efficiency</source>
<translation>ضریب کارایی نش-ساتکلیف</translation>
</message>
<message>
<source>SD of the z-scores</source>
<translation>انحراف معیار نمره‌های z</translation>
</message>
<message>
<source>Such as mm or m³/s. It is shown in legends and reports, and changes no number.</source>
<translation>مانند mm یا m³/s. در راهنمای نقشه و گزارش نمایش داده می‌شود و هیچ عددی را تغییر نمی‌دهد.</translation>
</message>
<message>
<source>Unit</source>
<translation>واحد</translation>
</message>
<message>
<source>With no model given, allow for the fitted one being uncertain. Off: the single best model is taken as known, which makes error bars too narrow with few stations.</source>
<translation>اگر مدلی داده نشود، عدم قطعیت مدل هم به حساب می‌آید. خاموش: فقط بهترین مدل به کار می‌رود و با ایستگاه‌های کم، بازه‌های اطمینان بیش از حد باریک می‌شوند.</translation>
</message>
<message>
<source>Average over plausible models</source>
<translation>میانگین‌گیری روی مدل‌های محتمل</translation>
</message>
<message>
<source>These gauges lack {least} annual peaks above zero that differ, and have no floods: {names}. A year of daily flows counts only if it is nearly complete.</source>
<translation>این ایستگاه‌ها {least} دبی اوج سالانه غیرصفر و نابرابر ندارند و سیلاب آن‌ها برآورد نشد: {names}. در آمار روزانه فقط سال‌های تقریباً کامل به حساب می‌آیند.</translation>
</message>
<message>
<source>The floods come from daily mean flows, which understate the instantaneous peak, most of all in a small or arid catchment. To size a structure, give annual peaks.</source>
<translation>سیلاب‌ها از دبی متوسط روزانه به دست آمده‌اند که از دبی اوج لحظه‌ای کمتر است، به‌ویژه در حوضه‌های کوچک یا خشک. برای طراحی سازه، دبی‌های اوج سالانه را بدهید.</translation>
</message>
<message>
<source>That holds for {count} gauge(s): {names}.</source>
<translation>{count} ایستگاه چنین است: {names}.</translation>
</message>
<message>
<source>All {count} records are short, with under {years} years, so rare floods are very uncertain.</source>
<translation>طول دوره آماری هر {count} ایستگاه کمتر از {years} سال است؛ پس سیلاب‌های نادر عدم قطعیت زیادی دارند.</translation>
</message>
<message>
<source>These records are short, with under {years} years, so their rare floods are very uncertain: {names}.</source>
<translation>طول دوره آماری این ایستگاه‌ها کمتر از {years} سال است و سیلاب‌های نادر آن‌ها عدم قطعیت زیادی دارد: {names}.</translation>
</message>
<message>
<source>The annual peaks have a trend at: {names}. The floods assume none, so look for a dam, a change of rating or of land use, and leave out the years before it [EXCLUDE].</source>
<translation>دبی‌های اوج سالانه این ایستگاه‌ها روند دارد: {names}. تحلیل فراوانی فرض می‌کند روندی نیست؛ احداث سد و تغییر منحنی دبی‌اشل یا کاربری اراضی را بررسی کنید و سال‌های پیش از آن را کنار بگذارید [EXCLUDE].</translation>
</message>
<message>
<source>A duration curve needs daily flows: {days} days or more, from all seasons. These gauges lack that, and were left out: {names}.</source>
<translation>منحنی تداوم به دبی روزانه نیاز دارد: حداقل {days} روز، از همه فصل‌ها. این ایستگاه‌ها چنین آماری ندارند و کنار گذاشته شدند: {names}.</translation>
</message>
<message>
<source>These gauges have under {years} years of flows, which may have been wet or dry ones: {names}.</source>
<translation>این ایستگاه‌ها کمتر از {years} سال آمار دارند که ممکن است ترسالی یا خشکسالی بوده باشد: {names}.</translation>
</message>
<message>
<source>One set of weights served the whole curve. A small offset was added to the flows, so that zeros have a logarithm. The intervals were scaled to the leave-one-out errors at each percentage. The chance of no flow is the weighted share of the gauges that have none, and where it passes one half the estimate is zero. Each gauge's curve is that of its own years of record.</source>
<translation>برای همه منحنی یک مجموعه وزن به کار رفت. مقدار ثابت کوچکی به دبی‌ها افزوده شد تا صفرها لگاریتم داشته باشند. پهنای بازه‌های اطمینان در هر درصد با خطاهای اعتبارسنجی متقابل تنظیم شد. احتمال خشک بودن، سهم وزنی ایستگاه‌های خشک است و هر جا از نیم بگذرد برآورد صفر است. منحنی هر ایستگاه مربوط به دوره آماری خود آن است.</translation>
</message>
<message>
<source>This is the duration curve of {name}.</source>
<translation>این گزارش منحنی تداوم جریان {name} را می‌دهد.</translation>
</message>
<message>
<source>These are the duration curves of {count:,} sites.</source>
<translation>این گزارش منحنی تداوم جریان {count:,} محل را می‌دهد.</translation>
</message>
<message>
<source>The flow exceeded {percent:g}% of the time is {high}.</source>
<translation>دبی با احتمال تجاوز {percent:g} درصد برابر {high} است.</translation>
</message>
<message>
<source>The flow exceeded {percent:g}% of the time runs from {low} to {high}.</source>
<translation>دبی با احتمال تجاوز {percent:g} درصد از {low} تا {high} است.</translation>
</message>
<message>
<source>{count:,} site(s) (is|are) likely to be dry {percent:g}% of the time or more.</source>
<translation>{count:,} محل احتمالاً حداقل {percent:g} درصد اوقات خشک است.</translation>
</message>
<message>
<source>Flows by the percentage of the time that they are exceeded</source>
<translation>دبی برحسب احتمال تجاوز</translation>
</message>
<message>
<source>Estimate</source>
<translation>برآورد</translation>
</message>
<message>
<source>95% interval</source>
<translation>بازه اطمینان 95 درصد</translation>
</message>
<message>
<source>Duration curve at site {name}.</source>
<translation>منحنی تداوم جریان در محل {name}.</translation>
</message>
<message>
<source>Exceeded (%)</source>
<translation>احتمال تجاوز (%)</translation>
</message>
<message>
<source>95% interval of {flood}</source>
<translation>بازه اطمینان 95 درصد {flood}</translation>
</message>
<message>
<source>Target</source>
<translation>محل</translation>
</message>
<message>
<source>When each of the {count} gauges was estimated from the others, the 95% intervals held {held:.0f}% of their flows.</source>
<translation>در برآورد هر یک از {count} ایستگاه از روی بقیه، {held:.0f} درصد دبی‌ها درون بازه اطمینان قرار گرفت.</translation>
</message>
<message>
<source>{flow} is zero at {zeros} gauge(s). From the others, {found} of those came out as dry, and so did {wrong} of the {flowing} that flow.</source>
<translation>{flow} در {zeros} ایستگاه صفر است. در اعتبارسنجی متقابل، {found} ایستگاه از آن‌ها خشک برآورد شد؛ از {flowing} ایستگاه دارای جریان نیز {wrong} ایستگاه به‌اشتباه خشک برآورد شد.</translation>
</message>
<message>
<source>The median gauge: {name}</source>
<translation>ایستگاه با دقت میانه: {name}</translation>
</message>
<message>
<source>The worst gauge: {name}</source>
<translation>ایستگاه با کمترین دقت: {name}</translation>
</message>
<message>
<source>Flow duration curves</source>
<translation>منحنی‌های تداوم جریان</translation>
</message>
<message>
<source>Estimates the whole flow duration curve of each ungauged catchment from the daily flows of gauged ones, by Top-Kriging. Each percentage has a 95% interval and the chance that the river is dry.</source>
<translation>منحنی کامل تداوم جریان هر حوضه فاقد آمار را با کریجینگ توپولوژیکی از دبی روزانه حوضه‌های دارای آمار برآورد می‌کند. برای هر احتمال تجاوز، بازه اطمینان 95 درصد و احتمال خشک بودن رودخانه را هم می‌دهد.</translation>
</message>
<message>
<source>Daily flows</source>
<translation>دبی روزانه</translation>
</message>
<message>
<source>Percentages of the time that a flow is exceeded, such as 10; 50; 95. Unset: fifteen, from 1 to 99.</source>
<translation>درصد اوقاتی که جریان از یک دبی بیشتر است، مانند 10; 50; 95. اگر خالی بماند: پانزده مقدار از 1 تا 99.</translation>
</message>
<message>
<source>Percentages of the time</source>
<translation>احتمال‌های تجاوز (%)</translation>
</message>
<message>
<source>A row for each target and percentage, with the chance of no flow in p_dry.</source>
<translation>یک سطر برای هر محل و هر احتمال تجاوز؛ احتمال خشک بودن در p_dry است.</translation>
</message>
<message>
<source>Duration curves</source>
<translation>منحنی‌های تداوم</translation>
</message>
<message>
<source>Each gauge's curve from the other gauges, beside the observed one.</source>
<translation>برآورد منحنی هر ایستگاه از روی بقیه، در کنار منحنی مشاهده‌شده.</translation>
</message>
<message>
<source>NSE of the logarithms</source>
<translation>NSE لگاریتم‌ها</translation>
</message>
<message>
<source>Flow</source>
<translation>دبی</translation>
</message>
<message>
<source>{what}: errors when left out</source>
<translation>{what}: خطای اعتبارسنجی متقابل</translation>
</message>
<message>
<source>The targets' ids are empty or repeated, so feature ids name the curves.</source>
<translation>شناسه محل‌های برآورد خالی یا تکراری است؛ منحنی‌ها با شماره عارضه نام‌گذاری شدند.</translation>
</message>
<message>
<source>Best estimate</source>
<translation>بهترین برآورد</translation>
</message>
<message>
<source>Safe flood</source>
<translation>سیلاب ایمن</translation>
</message>
<message>
<source>Annual peaks</source>
<translation>دبی اوج سالانه</translation>
</message>
<message>
<source>Return period (years)</source>
<translation>دوره بازگشت (سال)</translation>
</message>
<message>
<source>Mean of the gauges</source>
<translation>میانگین ایستگاه‌ها</translation>
</message>
<message>
<source>L-skewness</source>
<translation>چولگی خطی</translation>
</message>
<message>
<source>L-kurtosis</source>
<translation>کشیدگی خطی</translation>
</message>
<message>
<source>Estimated</source>
<translation>برآوردشده</translation>
</message>
<message>
<source>Observed</source>
<translation>مشاهده‌شده</translation>
</message>
<message>
<source>Time for which the flow is exceeded (%)</source>
<translation>احتمال تجاوز (%)</translation>
</message>
<message>
<source>{lower} to {upper}</source>
<translation>{lower} تا {upper}</translation>
</message>
<message>
<source>Generalised extreme value (GEV)</source>
<translation>مقادیر حدی تعمیم‌یافته (GEV)</translation>
</message>
<message>
<source>Generalised logistic</source>
<translation>لجستیک تعمیم‌یافته</translation>
</message>
<message>
<source>Gumbel</source>
<translation>گامبل</translation>
</message>
<message>
<source>Log-normal</source>
<translation>لوگ‌نرمال</translation>
</message>
<message>
<source>Log-Pearson III</source>
<translation>لوگ‌پیرسون نوع سوم</translation>
</message>
<message>
<source>{years:g}-year flood</source>
<translation>سیلاب {years:g} ساله</translation>
</message>
<message>
<source>The best estimate is as likely to be too low as too high. When it is too low it is exceeded far more often, so on average it is exceeded more than once in {years:g} years. The safe flood allows for that: design with it.</source>
<translation>بهترین برآورد با احتمال برابر ممکن است کمتر یا بیشتر از مقدار واقعی باشد. اگر کمتر باشد، سیلاب بسیار بیش از انتظار از آن فراتر می‌رود؛ پس دوره بازگشت واقعی آن به‌طور متوسط کمتر از {years:g} سال است. در سیلاب ایمن این خطا لحاظ شده است: آن را مبنای طراحی بگیرید.</translation>
</message>
<message>
<source>At {name}, the {years:g}-year flood is {value} (95% interval {lower} to {upper}), and the safe flood for design is {safe}.</source>
<translation>در {name}، سیلاب {years:g} ساله {value} (بازه اطمینان 95 درصد: {lower} تا {upper}) و سیلاب ایمن برای طراحی {safe} است.</translation>
</message>
<message>
<source>At {count:,} sites, the {years:g}-year flood runs from {low} to {high}. The safe flood for design is typically {margin:.0f}% higher.</source>
<translation>در {count:,} محل، سیلاب {years:g} ساله از {low} تا {high} است. سیلاب ایمن برای طراحی معمولاً {margin:.0f} درصد بیشتر است.</translation>
</message>
<message>
<source>These are daily mean flows, which understate the peak.</source>
<translation>این مقادیر دبی میانگین روزانه است و از دبی اوج کمتر است.</translation>
</message>
<message>
<source>Which value should a design use?</source>
<translation>طراحی با کدام مقدار انجام شود؟</translation>
</message>
<message>
<source>Design floods at {name}.</source>
<translation>سیلاب‌های طراحی {name}.</translation>
</message>
<message>
<source>Safe {flood}</source>
<translation>{flood} ایمن</translation>
</message>
<message>
<source>Design floods</source>
<translation>سیلاب‌های طراحی</translation>
</message>
<message>
<source>{what} at the gauges</source>
<translation>{what} در ایستگاه‌ها</translation>
</message>
<message>
<source>{what}. {flow} is the {years:g}-year flood.</source>
<translation>{what}. {flow} سیلاب {years:g} ساله است.</translation>
</message>
<message>
<source>From its own record</source>
<translation>از آمار خود ایستگاه</translation>
</message>
<message>
<source>{what} of each gauge. Good estimates lie near the line.</source>
<translation>{what} هر ایستگاه. برآوردهای خوب نزدیک خط قرار می‌گیرند.</translation>
</message>
<message>
<source>L-moment diagram. A distribution suits the region if it passes near the gauges' mean.</source>
<translation>نمودار گشتاورهای خطی. توزیعی برای منطقه مناسب است که از نزدیکی میانگین ایستگاه‌ها بگذرد.</translation>
</message>
<message>
<source>Flood</source>
<translation>دبی سیلاب</translation>
</message>
<message>
<source>Probability plot of gauge {name}.</source>
<translation>نمودار احتمال ایستگاه {name}.</translation>
</message>
<message>
<source>Years</source>
<translation>تعداد سال‌ها</translation>
</message>
<message>
<source>Years of no flow</source>
<translation>سال‌های بدون جریان</translation>
</message>
<message>
<source>Highest peak</source>
<translation>بزرگ‌ترین دبی اوج</translation>
</message>
<message>
<source>p of a trend</source>
<translation>مقدار p روند</translation>
</message>
<message>
<source>Each gauge from its own record.</source>
<translation>نتایج هر ایستگاه از آمار خود آن.</translation>
</message>
<message>
<source>The distribution of each gauge's annual peaks was: {name}, fitted by the moments of their logarithms, with no test for low outliers.</source>
<translation>توزیع {name} با گشتاورهای لگاریتم داده‌ها و بدون آزمون داده‌های پرت پایین، به دبی‌های اوج سالانه هر ایستگاه برازش داده شد.</translation>
</message>
<message>
<source>The distribution of each gauge's annual peaks was: {name}, fitted by L-moments ({source}).</source>
<translation>توزیع {name} با روش گشتاورهای خطی ({source}) به دبی‌های اوج سالانه هر ایستگاه برازش داده شد.</translation>
</message>
<message>
<source>Years of no flow had a probability of their own. A gauge's interval spans the curves that could have given its record, found by simulation, and the safe flood is the one whose expected probability of being exceeded is that of the return period. Trends were tested by Mann–Kendall. Errors of the rating curves are not included.</source>
<translation>برای سال‌های بدون جریان احتمال جداگانه‌ای منظور شد. بازه اطمینان هر ایستگاه با شبیه‌سازی منحنی‌های سازگار با آمار آن به دست آمد، و سیلاب ایمن دبی‌ای است که امید ریاضی احتمال تجاوز آن با دوره بازگشت برابری می‌کند. روند با آزمون من‌کندال بررسی شد. خطای منحنی‌های دبی‌اشل لحاظ نشده است.</translation>
</message>
<message>
<source>Each return period was kriged apart, and short records counted for less.</source>
<translation>کریجینگ برای هر دوره بازگشت جداگانه انجام شد و آمارهای کوتاه وزن کمتری گرفتند.</translation>
</message>
<message>
<source>Floods grew as area to the power 0.75, unless the gauges showed another.</source>
<translation>سیلاب متناسب با مساحت به توان 0.75 فرض شد، مگر آنکه ایستگاه‌ها توان دیگری نشان دهند.</translation>
</message>
<message>
<source>Flood frequency analysis: the floods of 2 to 100 years, with 95% intervals, from annual peaks or daily flows. A series alone gives them at its gauges. With the gauges' catchments, Top-Kriging gives them in ungauged catchments too. Design with the safe flood, which allows for the error of the estimate.</source>
<translation>تحلیل فراوانی سیلاب: سیلاب‌های 2 تا 100 ساله با بازه اطمینان 95 درصد، از دبی‌های اوج سالانه یا دبی روزانه. با سری داده به‌تنهایی، سیلاب ایستگاه‌ها به دست می‌آید. اگر حوضه ایستگاه‌ها را هم بدهید، کریجینگ توپولوژیکی سیلاب حوضه‌های فاقد آمار را نیز می‌دهد. سیلاب ایمن را که خطای برآورد در آن لحاظ شده است مبنای طراحی بگیرید.</translation>
</message>
<message>
<source>Annual peaks or daily flows</source>
<translation>دبی‌های اوج سالانه یا دبی روزانه</translation>
</message>
<message>
<source>Such as 10; 100; 1000. Unset: 2, 5, 10, 25, 50 and 100.</source>
<translation>مانند 10; 100; 1000. اگر خالی بماند: 2، 5، 10، 25، 50 و 100.</translation>
</message>
<message>
<source>Return periods (years)</source>
<translation>دوره‌های بازگشت (سال)</translation>
</message>
<message>
<source>Fitted at each gauge. The report's L-moment diagram shows which suits the region.</source>
<translation>در هر ایستگاه برازش داده می‌شود. نمودار گشتاورهای خطی در گزارش نشان می‌دهد کدام توزیع برای منطقه مناسب است.</translation>
</message>
<message>
<source>Distribution</source>
<translation>توزیع آماری</translation>
</message>
<message>
<source>For 100 years: q100, its 95% limits q100_lo and q100_hi, and q100_safe.</source>
<translation>برای دوره بازگشت 100 سال: q100، حدود اطمینان 95 درصد آن در q100_lo و q100_hi، و q100_safe.</translation>
</message>
<message>
<source>Floods in ungauged catchments</source>
<translation>سیلاب حوضه‌های فاقد آمار</translation>
</message>
<message>
<source>Floods at the gauges</source>
<translation>سیلاب ایستگاه‌ها</translation>
</message>
<message>
<source>Each gauge's floods from the other gauges, beside its own in q100_obs.</source>
<translation>برآورد سیلاب‌های هر ایستگاه از روی بقیه، در کنار مقدار خود ایستگاه در q100_obs.</translation>
</message>
<message>
<source>Ungauged catchments need the gauged ones too: {input}.</source>
<translation>برای حوضه‌های فاقد آمار، حوضه‌های دارای آمار هم لازم است: {input}.</translation>
</message>
<message>
<source>Holds each gauge's id, as the series names it. Unset: it is found.</source>
<translation>شناسه هر ایستگاه، همان‌طور که در سری داده آمده است. اگر خالی بماند: خودکار پیدا می‌شود.</translation>
</message>
<message>
<source>Such as mean rainfall or the share of lakes. Both layers must have these fields. Catchment area is always used.</source>
<translation>مانند بارش متوسط یا سهم دریاچه‌ها. هر دو لایه باید این فیلدها را داشته باشند. مساحت حوضه همیشه به کار می‌رود.</translation>
</message>
<message>
<source>Negative flows were taken as gaps, at: {names}.</source>
<translation>در این ایستگاه‌ها دبی‌های منفی خلأ آماری تلقی شد: {names}.</translation>
</message>
<message>
<source>Flows in {unit} are per area already, so they were not divided.</source>
<translation>دبی برحسب {unit} خود در واحد سطح است و بر مساحت تقسیم نشد.</translation>
</message>
<message>
<source>The flows at “{name}” are {ratio} times what the other gauges suggest, so it was given less weight. Check its unit, its catchment area and its rating.</source>
<translation>دبی‌های «{name}» {ratio} برابر مقداری است که از ایستگاه‌های دیگر انتظار می‌رود؛ به این ایستگاه وزن کمتری داده شد. واحد، مساحت حوضه و منحنی دبی‌اشل آن را بررسی کنید.</translation>
</message>
<message>
<source>If it is right, turn off {option}.</source>
<translation>اگر درست است، گزینه {option} را خاموش کنید.</translation>
</message>
<message>
<source>catchment area</source>
<translation>مساحت حوضه</translation>
</message>
<message>
<source>Each gauge was estimated from the others. The NSE is of the logarithms of flows per km²: 1 is perfect, and 0 is no better than the regional mean. Half of the gauges that flow were estimated within the typical error.</source>
<translation>هر ایستگاه از روی بقیه برآورد شد. NSE برای لگاریتم دبی ویژه است: 1 یعنی برآورد بی‌خطا و 0 یعنی هم‌ارز میانگین منطقه. خطای نیمی از ایستگاه‌های دارای جریان کمتر از خطای معمول است.</translation>
</message>
<message>
<source>Typical error (%)</source>
<translation>خطای معمول (%)</translation>
</message>
<message>
<source>Inside the 95% interval (%)</source>
<translation>سهم درون بازه اطمینان 95 درصد</translation>
</message>
<message>
<source>Scores at stations that were left out.</source>
<translation>نتایج اعتبارسنجی متقابل.</translation>
</message>
<message>
<source>Descriptor</source>
<translation>ویژگی حوضه</translation>
</message>
<message>
<source>Range at the gauges</source>
<translation>دامنه در ایستگاه‌ها</translation>
</message>
<message>
<source>Factor</source>
<translation>ضریب</translation>
</message>
<message>
<source>The factor by which the flow per km² changes across each descriptor's range. A factor of 1 is no effect.</source>
<translation>ضریب تغییر دبی ویژه از کمترین تا بیشترین مقدار هر ویژگی حوضه. ضریب 1 یعنی بی‌اثر.</translation>
</message>
<message>
<source>Main gauges, with their weights</source>
<translation>ایستگاه‌های اصلی و وزن آن‌ها</translation>
</message>
<message>
<source>The gauges on which each estimate rests.</source>
<translation>ایستگاه‌هایی که هر برآورد بر آن‌ها تکیه دارد.</translation>
</message>
<message>
<source>The logarithms of the flows per km² at {count} gauges were interpolated by Top-Kriging ({source}).</source>
<translation>لگاریتم دبی ویژه {count} ایستگاه با کریجینگ توپولوژیکی ({source}) درون‌یابی شد.</translation>
</message>
<message>
<source>The descriptors were: {names}.</source>
<translation>این ویژگی‌های حوضه به کار رفت: {names}.</translation>
</message>
<message>
<source>Rainfall records to a redesigned network</source>
<translation>از آمار بارش تا بازطراحی شبکه</translation>
</message>
<message>
<source>Says how accurate the gauges are now, where new ones should go, and which add least. It makes a plan for your goal, and checks it against the records. Give the year fields, or a series.</source>
<translation>نشان می‌دهد شبکه موجود چقدر دقیق است، باران‌سنج‌های جدید کجا باید احداث شوند و کدام باران‌سنج‌ها کمترین فایده را دارند. برای هدف شما طرحی می‌دهد و آن را با آمار می‌آزماید. فیلدهای سال یا یک سری زمانی را بدهید.</translation>
</message>
<message>
<source>An error is acceptable within this share of the local rainfall. Unset: the round figure at which the present gauges cover about three quarters of the area. 0: the published criterion, one standard deviation.</source>
<translation>خطا تا این درصد از بارش محل پذیرفتنی است. اگر خالی بماند: عدد گردی که با آن باران‌سنج‌های موجود حدود سه‌چهارم سطح را پوشش می‌دهند. 0: معیار مقاله، یعنی یک انحراف معیار.</translation>
</message>
<message>
<source>{distance} km {direction} of {gauge}</source>
<translation>{distance} کیلومتری {direction} {gauge}</translation>
</message>
<message>
<source>With {count} gauge(s), {rainfall} has a typical error of {point} at a point, and {mean} for the area's mean. The weakest place is {place}, with {error}.</source>
<translation>با {count} باران‌سنج، خطای معمول برآورد {rainfall} در یک نقطه {point} و برای میانگین منطقه {mean} است. بیشترین خطا، {error}، در {place} است.</translation>
</message>
<message>
<source>They cover {ap:.0f}% of the area.</source>
<translation>{ap:.0f} درصد سطح زیر پوشش است.</translation>
</message>
<message>
<source>At an allowed error of {percent:g}% that Kariz chose, they cover {ap:.0f}% of the area.</source>
<translation>با خطای مجاز {percent:g} درصد که کاریز انتخاب کرده است، {ap:.0f} درصد سطح زیر پوشش است.</translation>
</message>
<message>
<source>At an allowed error of {percent:g}%, they cover {ap:.0f}% of the area.</source>
<translation>با خطای مجاز {percent:g} درصد، {ap:.0f} درصد سطح زیر پوشش است.</translation>
</message>
<message>
<source>a year's rainfall</source>
<translation>بارش سالانه</translation>
</message>
<message>
<source>a month's rainfall</source>
<translation>بارش ماهانه</translation>
</message>
<message>
<source>a wet day's rainfall</source>
<translation>بارش یک روز بارانی</translation>
</message>
<message>
<source>a day's rainfall</source>
<translation>بارش روزانه</translation>
</message>
<message>
<source>the rainfall</source>
<translation>بارش</translation>
</message>
<message>
<source>A place is covered if its estimated rainfall is within {k:g} standard deviation(s) of the truth, at least {chance:g} times in 100.</source>
<translation>هر نقطه وقتی زیر پوشش شبکه است که خطای برآورد بارش آن، با احتمال دست‌کم {chance:g} درصد، از {k:g} برابر انحراف معیار بیشتر نشود.</translation>
</message>
<message>
<source>A place is covered if its estimated rainfall is within {percent:g}% of the truth, at least {chance:g} times in 100.</source>
<translation>هر نقطه وقتی زیر پوشش شبکه است که خطای برآورد بارش آن، با احتمال دست‌کم {chance:g} درصد، از {percent:g} درصد مقدار واقعی بیشتر نشود.</translation>
</message>
<message>
<source>To see this in the unit of the rainfall, give the model's file or the records.</source>
<translation>برای دیدن این مقدار با واحد بارش، فایل مدل یا آمار را بدهید.</translation>
</message>
<message>
<source>That is ±{error} where the rainfall is the mean of {mean}, and ±{dry_error} at the driest gauge, which gets {driest}.</source>
<translation>این مقدار در محلی با بارش میانگین ({mean}) برابر ±{error} و در خشک‌ترین ایستگاه با بارش {driest} برابر ±{dry_error} است.</translation>
</message>
<message>
<source>That is ±{error}, or {share:.0f}% of the mean of {mean}. At the driest gauge, which gets {driest}, it is ±{dry_error}, or {dry_share:.0f}%.</source>
<translation>این خطا برای بارش میانگین ({mean}) برابر ±{error} یا {share:.0f} درصد است، و در خشک‌ترین ایستگاه ({driest}) برابر ±{dry_error} یا {dry_share:.0f} درصد.</translation>
</message>
<message>
<source>Acceptance probability</source>
<translation>احتمال پذیرش</translation>
</message>
<message>
<source>The promised accuracy was not checked against any records.</source>
<translation>دقت محاسبه‌شده با آمار مشاهداتی مقایسه نشده است.</translation>
</message>
<message>
<source>As a test, the rainfall at the {count} gauges that move or close was estimated from the gauges that stay.</source>
<translation>برای آزمون طرح، بارش {count} باران‌سنجی که جابه‌جا یا حذف می‌شوند از روی باران‌سنج‌های باقی‌مانده برآورد شد.</translation>
</message>
<message>
<source>As a test, the rainfall at each gauge was estimated from all the others.</source>
<translation>برای آزمون، بارش هر باران‌سنج از روی بقیه باران‌سنج‌ها برآورد شد.</translation>
</message>
<message>
<source>Elevation</source>
<translation>ارتفاع</translation>
</message>
<message>
<source>Promised pA (%)</source>
<translation>pA مورد انتظار (%)</translation>
</message>
<message>
<source>Observed pA (%)</source>
<translation>pA مشاهده‌شده (%)</translation>
</message>
<message>
<source>How often the error was within the tolerance. A positive bias means too much rain.</source>
<translation>درصد مواردی که خطا در حد مجاز بود. اریبی مثبت یعنی بارش بیش از واقع برآورد شده است.</translation>
</message>
<message>
<source>Bias (%)</source>
<translation>اریبی (%)</translation>
</message>
<message>
<source>The variogram rests on {count} gauges, so the true errors may be {low:.2f} to {high:.2f} times those stated. The error of the area's mean cannot be tested. It leaves out what all gauges miss alike, such as snow, or rain on high ground.</source>
<translation>واریوگرام از {count} باران‌سنج به دست آمده است؛ بنابراین خطاهای واقعی ممکن است {low:.2f} تا {high:.2f} برابر مقادیر اعلام‌شده باشند. خطای میانگین منطقه را نمی‌توان آزمود، و آنچه از دید همه باران‌سنج‌ها پنهان می‌ماند، مانند برف یا بارش ارتفاعات، در آن نیامده است.</translation>
</message>
<message>
<source>Required probability α</source>
<translation>احتمال لازم α</translation>
</message>
<message>
<source>The stricter the requirement, the less of the area passes.</source>
<translation>هر چه احتمال لازم بیشتر باشد، سطح زیر پوشش کمتر می‌شود.</translation>
</message>
<message>
<source>The acceptance probability pA is the chance that the kriging error is within the tolerance, and Ap is the share of the area where pA reaches α ({source}). The variogram was taken as known.</source>
<translation>احتمال پذیرش (pA) نشان می‌دهد خطای کریجینگ با چه احتمالی در حد مجاز می‌ماند. Ap درصدی از منطقه است که pA در آن دست‌کم α باشد ({source}). از عدم قطعیت واریوگرام صرف‌نظر شد.</translation>
</message>
<message>
<source>A typical error is a kriging standard error, for one time step: about two estimates in three are closer than that. In the rainfall's unit it is given for a place with the gauges' mean rainfall.</source>
<translation>خطای معمول همان خطای استاندارد کریجینگ برای یک گام زمانی است: خطای حدود دو برآورد از هر سه برآورد کمتر از آن است. مقدار آن برحسب واحد بارش برای محلی داده شده است که بارشش برابر میانگین باران‌سنج‌هاست.</translation>
</message>
<message>
<source>The variogram was that of {scale}.</source>
<translation>واریوگرام برای {scale} محاسبه شده بود.</translation>
</message>
<message>
<source>Evaluate a gauge network</source>
<translation>ارزیابی شبکه باران‌سنجی</translation>
</message>
<message>
<source>Maps the acceptance probability pA: the chance that rainfall estimated from the gauges is close enough to the truth. Ap is the percentage of the area where pA is at least α.</source>
<translation>نقشه احتمال پذیرش pA را می‌سازد: احتمال اینکه بارش برآوردشده از باران‌سنج‌ها به اندازه کافی به واقعیت نزدیک باشد. Ap درصدی از سطح است که pA در آن دست‌کم برابر α است.</translation>
</message>
<message>
<source>Sub-basins that each get their own Ap.</source>
<translation>زیرحوضه‌هایی که Ap هر کدام جداگانه حساب می‌شود.</translation>
</message>
<message>
<source>Unset: a field that looks like a name.</source>
<translation>اگر خالی بماند: فیلدی که به نام شبیه است.</translation>
</message>
<message>
<source>Zone name field</source>
<translation>فیلد نام ناحیه</translation>
</message>
<message>
<source>pA for each cell.</source>
<translation>مقدار pA در هر سلول.</translation>
</message>
<message>
<source>Area that falls short today</source>
<translation>سطح بدون پوشش در وضع موجود</translation>
</message>
<message>
<source>Where pA is below α.</source>
<translation>جاهایی که pA کمتر از α است.</translation>
</message>
<message>
<source>Ap against α</source>
<translation>تغییر Ap با α</translation>
</message>
<message>
<source>Ap for α from 0.5 to 0.99.</source>
<translation>مقدار Ap برای α از 0.5 تا 0.99.</translation>
</message>
<message>
<source>Ap by zone</source>
<translation>مقدار Ap در هر ناحیه</translation>
</message>
<message>
<source>Made when zones are given.</source>
<translation>اگر ناحیه‌ها داده شوند ساخته می‌شود.</translation>
</message>
<message>
<source>Report on the present network</source>
<translation>گزارش شبکه موجود</translation>
</message>
<message>
<source>Rain gauges: how well they cover the area</source>
<translation>پوشش شبکه باران‌سنجی</translation>
</message>
<message>
<source>standard deviations</source>
<translation>انحراف معیار</translation>
</message>
<message>
<source>With no present gauges, give {parameter}.</source>
<translation>چون باران‌سنجی موجود نیست، {parameter} را وارد کنید.</translation>
</message>
<message>
<source>Layer “{layer}” has no gauge with a place.</source>
<translation>لایه «{layer}» هیچ ایستگاهی با موقعیت معلوم ندارد.</translation>
</message>
<message>
<source>The model is not one of {step} rainfall. Choose the time step that it was fitted for [STEP].</source>
<translation>این مدل برای بارش {step} نیست. همان گام زمانی برازش مدل را انتخاب کنید [STEP].</translation>
</message>
<message>
<source>The model was fitted with a DEM as drift. Give it here too: {dem}.</source>
<translation>مدل با DEM به‌عنوان روند برازش یافته است. آن را اینجا هم بدهید: {dem}.</translation>
</message>
<message>
<source>{dem} has no value inside the boundary.</source>
<translation>{dem} درون مرز هیچ مقداری ندارد.</translation>
</message>
<message>
<source>{count:,} place(s) off the DEM took the nearest height.</source>
<translation>برای {count:,} محل بیرون از مدل رقومی ارتفاع، نزدیک‌ترین ارتفاع به کار رفت.</translation>
</message>
<message>
<source>The allowed error of {percent:g}% was chosen by Kariz: it is the round figure at which the present gauges come nearest to covering three quarters of the area.</source>
<translation>خطای مجاز {percent:g} درصد را کاریز انتخاب کرده است: عدد گردی که با آن پوشش باران‌سنج‌های موجود به سه‌چهارم سطح نزدیک‌تر است.</translation>
</message>
<message>
<source>The model's sill is {ratio:.2f} times the variance of the data. That widens a tolerance of k standard deviations, and raises Ap. To measure it by the data, multiply k by {factor:.2f}.</source>
<translation>سقف مدل {ratio:.2f} برابر واریانس داده‌هاست. این موضوع خطای مجاز k انحراف معیار را بزرگ‌تر می‌کند و Ap را بالا می‌برد. برای سنجش بر پایه داده‌ها، k را در {factor:.2f} ضرب کنید.</translation>
</message>
<message>
<source>A percentage needs “Rainfall variogram” with the scale “Logarithm”.</source>
<translation>خطای درصدی به «واریوگرام بارش» با مقیاس «لگاریتم» نیاز دارد.</translation>
</message>
<message>
<source>Give a variogram model. “Rainfall variogram” makes one.</source>
<translation>یک مدل واریوگرام بدهید. «واریوگرام بارش» آن را می‌سازد.</translation>
</message>
<message>
<source>The sill is very high for logarithms of rainfall.</source>
<translation>سقف برای لگاریتم بارش بسیار زیاد است.</translation>
</message>
<message>
<source>The model says that it describes {scale}.</source>
<translation>طبق خود مدل، این مدل برای {scale} است.</translation>
</message>
<message>
<source>To state it, begin the text with “log:”, “standardised:” or “raw:”.</source>
<translation>برای تعیین مقیاس، متن مدل را با «log:»، «standardised:» یا «raw:» آغاز کنید.</translation>
</message>
<message>
<source>The model does not give its scale, and its sill is not that of standardised values. So its errors cannot be put in the unit of the rainfall, or checked.</source>
<translation>مقیاس مدل مشخص نشده است و سقف آن هم به مقادیر استانداردشده نمی‌خورد. بنابراین خطاها را نه می‌توان به واحد بارش برگرداند و نه آزمود.</translation>
</message>
<message>
<source>The model does not give its scale. It was taken to describe {scale}, which go with {parameter}.</source>
<translation>مقیاس مدل مشخص نشده است. فرض شد مدل برای {scale} است که با {parameter} سازگار است.</translation>
</message>
<message>
<source>Redesign a gauge network</source>
<translation>بازطراحی شبکه باران‌سنجی</translation>
</message>
<message>
<source>Says which gauges to keep, move, add and close, and what that does to the typical error. The goal is to move spare gauges, to add some, to close spare ones, or to reach a target Ap. Given the records, it prefers to keep long ones, and checks the plan against them.</source>
<translation>تعیین می‌کند کدام باران‌سنج‌ها ابقا، جابه‌جا، احداث یا حذف شوند و این کار چه اثری بر خطای معمول دارد. هدف می‌تواند جابه‌جایی باران‌سنج‌های مازاد، احداث چند باران‌سنج، حذف مازادها یا رسیدن به Ap مطلوب باشد. اگر آمار را بدهید، باران‌سنج‌های با آمار طولانی را ترجیح می‌دهد و طرح را با آمار می‌آزماید.</translation>
</message>
<message>
<source>Report on the gauge plan</source>
<translation>گزارش طرح شبکه باران‌سنجی</translation>
</message>
<message>
<source>Gauges in the final network</source>
<translation>تعداد باران‌سنج‌های شبکه نهایی</translation>
</message>
<message>
<source>Area covered before, Ap (%)</source>
<translation>سطح زیر پوشش پیش از طرح، Ap (%)</translation>
</message>
<message>
<source>Allowed error used (%)</source>
<translation>خطای مجاز به‌کاررفته (%)</translation>
</message>
<message>
<source>Typical error at a point, before</source>
<translation>خطای معمول نقطه‌ای، پیش از طرح</translation>
</message>
<message>
<source>Typical error at a point, after</source>
<translation>خطای معمول نقطه‌ای، پس از طرح</translation>
</message>
<message>
<source>Typical error of the area's mean, before</source>
<translation>خطای معمول میانگین منطقه، پیش از طرح</translation>
</message>
<message>
<source>Typical error of the area's mean, after</source>
<translation>خطای معمول میانگین منطقه، پس از طرح</translation>
</message>
<message>
<source>Rain gauges: the redesigned network</source>
<translation>طرح پیشنهادی شبکه باران‌سنجی</translation>
</message>
<message>
<source>The plan that becomes layers. Whichever you choose, the report says what more gauges would gain, and what fewer would cost.</source>
<translation>طرحی که به لایه تبدیل می‌شود. هر کدام را انتخاب کنید، گزارش سود افزودن باران‌سنج و زیان حذف آن را نشان می‌دهد.</translation>
</message>
<message>
<source>Move spare gauges</source>
<translation>جابه‌جایی باران‌سنج‌های مازاد</translation>
</message>
<message>
<source>Add gauges</source>
<translation>احداث باران‌سنج</translation>
</message>
<message>
<source>Close spare gauges</source>
<translation>حذف باران‌سنج‌های مازاد</translation>
</message>
<message>
<source>Reach the target Ap</source>
<translation>رسیدن به Ap مطلوب</translation>
</message>
<message>
<source>Goal</source>
<translation>هدف</translation>
</message>
<message>
<source>How many new sites the report lists. The goal “Add gauges” adds them.</source>
<translation>تعداد محل‌های جدیدی که در گزارش می‌آید. هدف «احداث باران‌سنج» آن‌ها را به شبکه می‌افزاید.</translation>
</message>
<message>
<source>New gauges</source>
<translation>باران‌سنج‌های جدید</translation>
</message>
<message>
<source>The share of the area to cover, for the goal “Reach the target Ap”.</source>
<translation>درصدی از سطح که باید پوشش داده شود، برای هدف «رسیدن به Ap مطلوب».</translation>
</message>
<message>
<source>Target Ap (%)</source>
<translation>مقدار هدف Ap (%)</translation>
</message>
<message>
<source>If set, the best Ap for this many gauges is sought, in place of the target. The goal “Close spare gauges” closes down to it.</source>
<translation>اگر وارد شود، به‌جای Ap مطلوب، بهترین Ap با این تعداد باران‌سنج جست‌وجو می‌شود. هدف «حذف باران‌سنج‌های مازاد» شبکه را تا این تعداد کوچک می‌کند.</translation>
</message>
<message>
<source>Number of gauges</source>
<translation>تعداد باران‌سنج‌ها</translation>
</message>
<message>
<source>May be moved or closed</source>
<translation>می‌توانند جابه‌جا یا حذف شوند</translation>
</message>
<message>
<source>All stay: only add</source>
<translation>همه بمانند: فقط افزودن</translation>
</message>
<message>
<source>Ignore them: start from none</source>
<translation>نادیده گرفته شوند: آغاز از صفر</translation>
</message>
<message>
<source>What may happen to the gauges that exist.</source>
<translation>تغییراتی که در باران‌سنج‌های موجود مجاز است.</translation>
</message>
<message>
<source>Present gauges</source>
<translation>باران‌سنج‌های موجود</translation>
</message>
<message>
<source>Exchanging starts from the greedy result, and is never worse.</source>
<translation>روش تعویض از نتیجه حریصانه آغاز می‌کند و هرگز از آن بدتر نیست.</translation>
</message>
<message>
<source>Exchange and drop</source>
<translation>تعویض و حذف</translation>
</message>
<message>
<source>Greedy</source>
<translation>حریصانه</translation>
</message>
<message>
<source>What a new site costs, counted in gauges. A higher cost moves fewer gauges; 0 counts a broken record as nothing.</source>
<translation>هزینه یک محل جدید، برحسب تعداد باران‌سنج. هرچه بیشتر باشد باران‌سنج‌های کمتری جابه‌جا می‌شوند؛ 0 یعنی قطع شدن آمار اهمیتی ندارد.</translation>
</message>
<message>
<source>Cost of a new site</source>
<translation>هزینه محل جدید</translation>
</message>
<message>
<source>New gauges go only here. Unset: any cell centre.</source>
<translation>باران‌سنج‌های جدید فقط اینجا قرار می‌گیرند. اگر خالی بماند: مرکز هر سلول.</translation>
</message>
<message>
<source>Candidate sites</source>
<translation>محل‌های مجاز برای احداث</translation>
</message>
<message>
<source>No new gauge goes inside these.</source>
<translation>هیچ باران‌سنج جدیدی درون این‌ها قرار نمی‌گیرد.</translation>
</message>
<message>
<source>Forbidden areas</source>
<translation>محدوده‌های ممنوع</translation>
</message>
<message>
<source>The least distance from a new gauge to any other.</source>
<translation>کمترین فاصله هر باران‌سنج جدید از دیگر باران‌سنج‌ها.</translation>
</message>
<message>
<source>Minimum spacing (m)</source>
<translation>حداقل فاصله (m)</translation>
</message>
<message>
<source>2 searches twice as long, and may save another gauge.</source>
<translation>مقدار 2 جست‌وجو را دو برابر می‌کند و شاید یک باران‌سنج دیگر صرفه‌جویی شود.</translation>
</message>
<message>
<source>Search effort</source>
<translation>میزان جست‌وجو</translation>
</message>
<message>
<source>Each gauge as keep, move or add, in order of benefit.</source>
<translation>هر باران‌سنج با برچسب ابقا، جابه‌جایی یا احداث، به ترتیب سودمندی.</translation>
</message>
<message>
<source>Final network</source>
<translation>شبکه نهایی</translation>
</message>
<message>
<source>Present gauges that are neither kept nor moved.</source>
<translation>باران‌سنج‌های موجودی که نه می‌مانند و نه جابه‌جا می‌شوند.</translation>
</message>
<message>
<source>Closed gauges</source>
<translation>باران‌سنج‌های حذف‌شده</translation>
</message>
<message>
<source>A line from each moved gauge to its new site.</source>
<translation>خطی از هر باران‌سنج جابه‌جاشده تا محل جدید آن.</translation>
</message>
<message>
<source>Moves</source>
<translation>جابه‌جایی‌ها</translation>
</message>
<message>
<source>Where new gauges would go in the present network, with the errors after each.</source>
<translation>محل باران‌سنج‌های جدید در شبکه موجود، با خطای پس از احداث هر یک.</translation>
</message>
<message>
<source>Next sites</source>
<translation>محل‌های پیشنهادی بعدی</translation>
</message>
<message>
<source>Acceptance probability before</source>
<translation>احتمال پذیرش پیش از بازطراحی</translation>
</message>
<message>
<source>Acceptance probability after</source>
<translation>احتمال پذیرش پس از بازطراحی</translation>
</message>
<message>
<source>{parameter} has no effect with this goal.</source>
<translation>{parameter} با این هدف اثری ندارد.</translation>
</message>
<message>
<source>The constraints leave room for only {count} gauges.</source>
<translation>محدودیت‌ها فقط برای {count} باران‌سنج جا می‌گذارند.</translation>
</message>
<message>
<source>{count} gauges must stay, or lie outside the boundary.</source>
<translation>{count} باران‌سنج یا باید بمانند یا بیرون از مرز هستند.</translation>
</message>
<message>
<source>The target of {target:g}% cannot be reached. The best network found has an Ap of {ap:.2f}.</source>
<translation>پوشش {target:g} درصد دست‌یافتنی نیست. Ap بهترین شبکه یافته‌شده {ap:.2f} است.</translation>
</message>
<message>
<source>The present network. Gauges outside the boundary count too.</source>
<translation>شبکه موجود. باران‌سنج‌های بیرون از مرز هم به حساب می‌آیند.</translation>
</message>
<message>
<source>The area that the network should cover.</source>
<translation>سطحی که شبکه باید پوشش دهد.</translation>
</message>
<message>
<source>From “Rainfall variogram”. Text may begin with its scale: “log:”, “standardised:” or “raw:”. Without one, it is taken as logarithms for an error in percent, and as standardised for k.</source>
<translation>از «واریوگرام بارش». متن مدل می‌تواند با مقیاس آن آغاز شود: «log:»، «standardised:» یا «raw:». بدون آن، برای خطای درصدی لگاریتمی و برای k استانداردشده فرض می‌شود.</translation>
</message>
<message>
<source>An error is acceptable within this share of the local rainfall, such as 20. It needs the variogram of logarithms. Unset or 0: the allowed error k is used.</source>
<translation>خطا تا این درصد از بارش محل پذیرفتنی است، مثلاً 20. به واریوگرام لگاریتم بارش نیاز دارد. خالی یا 0: خطای مجاز k به کار می‌رود.</translation>
</message>
<message>
<source>Allowed error (%)</source>
<translation>خطای مجاز (%)</translation>
</message>
<message>
<source>With no allowed error in percent, take the round one at which the present gauges cover about three quarters of the area, in place of k.</source>
<translation>اگر خطای مجاز درصدی وارد نشده باشد، به‌جای k درصد گردی انتخاب می‌شود که با آن باران‌سنج‌های موجود حدود سه‌چهارم سطح را پوشش می‌دهند.</translation>
</message>
<message>
<source>Let the network set the allowed error</source>
<translation>تعیین خطای مجاز از روی شبکه موجود</translation>
</message>
<message>
<source>A place is covered when its acceptance probability is at least this.</source>
<translation>یک محل وقتی پوشش دارد که احتمال پذیرش آن دست‌کم این مقدار باشد.</translation>
</message>
<message>
<source>Allowed error k</source>
<translation>خطای مجاز k</translation>
</message>
<message>
<source>An error is acceptable within k standard deviations of the rainfall.</source>
<translation>خطا تا k برابر انحراف معیار بارش پذیرفتنی است.</translation>
</message>
<message>
<source>Importance raster</source>
<translation>رستر اهمیت</translation>
</message>
<message>
<source>Cells count in Ap in proportion to it. NoData counts as 0.</source>
<translation>سهم هر سلول در Ap متناسب با آن است. NoData صفر حساب می‌شود.</translation>
</message>
<message>
<source>Gauges with any value but 0, no, false or empty are never removed.</source>
<translation>ایستگاهی که مقداری جز 0، خیر، no، false یا خالی دارد هرگز حذف نمی‌شود.</translation>
</message>
<message>
<source>Must-stay field</source>
<translation>فیلد ایستگاه‌های غیرقابل حذف</translation>
</message>
<message>
<source>Tolerance of the base network</source>
<translation>افت مجاز پوشش در شبکه مبنا</translation>
</message>
<message>
<source>How many points of Ap the base network may lose.</source>
<translation>شبکه مبنا چند واحد از Ap را می‌تواند از دست بدهد.</translation>
</message>
<message>
<source>Lets rainfall follow the height of the land. Give it both to the variogram and to the tools that use its model, or to neither.</source>
<translation>بارش را تابع ارتفاع زمین می‌کند. آن را هم به واریوگرام و هم به ابزارهای استفاده‌کننده از مدل بدهید، یا به هیچ‌کدام.</translation>
</message>
<message>
<source>DEM as drift</source>
<translation>DEM به‌عنوان روند</translation>
</message>
<message>
<source>Lets the report check lowland and upland apart.</source>
<translation>با آن، گزارش دشت و ارتفاعات را جداگانه می‌سنجد.</translation>
</message>
<message>
<source>Elevation field</source>
<translation>فیلد ارتفاع</translation>
</message>
<message>
<source>Area covered, Ap (%)</source>
<translation>سطح زیر پوشش، Ap (%)</translation>
</message>
<message>
<source>Keep</source>
<translation>ابقا</translation>
</message>
<message>
<source>Move</source>
<translation>جابه‌جایی</translation>
</message>
<message>
<source>Add</source>
<translation>احداث</translation>
</message>
<message>
<source>New {number}</source>
<translation>جدید {number}</translation>
</message>
<message>
<source>How accurate is the network now?</source>
<translation>شبکه موجود چقدر دقیق است؟</translation>
</message>
<message>
<source>Where should new gauges go?</source>
<translation>باران‌سنج‌های جدید کجا احداث شوند؟</translation>
</message>
<message>
<source>Which gauges add least?</source>
<translation>کدام باران‌سنج‌ها کمترین فایده را دارند؟</translation>
</message>
<message>
<source>The typical error at a point, with fewer gauges and with more.</source>
<translation>خطای معمول نقطه‌ای با باران‌سنج‌های کمتر و بیشتر.</translation>
</message>
<message>
<source>The plan.</source>
<translation>طرح پیشنهادی.</translation>
</message>
<message>
<source>Before</source>
<translation>وضع موجود</translation>
</message>
<message>
<source>After</source>
<translation>پس از اجرای طرح</translation>
</message>
<message>
<source>{when}: red is where the network falls short.</source>
<translation>{when}: محدوده قرمز زیر پوشش نیست.</translation>
</message>
<message>
<source>A gauge counts as spare by its distance from others. One that serves a dam, a warning system or a high slope may be worth more: mark it as one that must stay.</source>
<translation>مازاد بودن هر باران‌سنج از روی فاصله‌اش با بقیه تعیین شده است. باران‌سنجی که برای سد، سامانه هشدار یا ارتفاعات لازم است ممکن است ارزش بیشتری داشته باشد؛ آن را غیرقابل حذف تعیین کنید.</translation>
</message>
<message>
<source>The first, {place}, lowers the error at a point by {gain:.1%}.</source>
<translation>نخستین باران‌سنج، در {place}، خطای نقطه‌ای را {gain:.1%} کم می‌کند.</translation>
</message>
<message>
<source>All {count} lower it by {gain:.1%}, and that of the mean by {mean:.0%}.</source>
<translation>مجموع این {count} باران‌سنج خطای نقطه‌ای را {gain:.1%} و خطای میانگین را {mean:.0%} کم می‌کند.</translation>
</message>
<message>
<source>First {names}. Closing all {count} spare ones would raise the error by {rise:.1%} at a point, and {mean:.1%} for the mean.</source>
<translation>ابتدا {names}. حذف همه {count} باران‌سنج مازاد، خطای نقطه‌ای را {rise:.1%} و خطای میانگین را {mean:.1%} بیشتر می‌کند.</translation>
</message>
<message>
<source>Closing {names} would raise the error by {rise:.1%} at a point, and {mean:.1%} for the mean.</source>
<translation>حذف {names} خطای نقطه‌ای را {rise:.1%} و خطای میانگین را {mean:.1%} بیشتر می‌کند.</translation>
</message>
<message>
<source>None is spare.</source>
<translation>هیچ‌کدام مازاد نیست.</translation>
</message>
<message>
<source>At {percent:g}%, today's gauges cover about three quarters.</source>
<translation>با خطای مجاز {percent:g} درصد، شبکه موجود حدود سه‌چهارم سطح را پوشش می‌دهد.</translation>
</message>
<message>
<source>Keep all {count} gauges as they are: no change is worth its cost.</source>
<translation>هر {count} باران‌سنج در جای خود بماند: هیچ تغییری به هزینه‌اش نمی‌ارزد.</translation>
</message>
<message>
<source>Move {count} gauge(s).</source>
<translation>{count} باران‌سنج جابه‌جا شود.</translation>
</message>
<message>
<source>Add {count} gauge(s).</source>
<translation>{count} باران‌سنج احداث شود.</translation>
</message>
<message>
<source>Close {count} gauge(s).</source>
<translation>{count} باران‌سنج حذف شود.</translation>
</message>
<message>
<source>The error becomes {point} at a point, and {mean} for the mean.</source>
<translation>خطای نقطه‌ای به {point} و خطای میانگین به {mean} می‌رسد.</translation>
</message>
<message>
<source>The area covered goes from {before:.0f}% to {after:.0f}%.</source>
<translation>سطح زیر پوشش از {before:.0f} به {after:.0f} درصد می‌رسد.</translation>
</message>
<message>
<source>The area covered goes from {before:.0f}% to {after:.0f}%, at an allowed error of {percent:g}% that Kariz chose.</source>
<translation>با خطای مجاز {percent:g} درصد (انتخاب کاریز)، سطح زیر پوشش از {before:.0f} به {after:.0f} درصد می‌رسد.</translation>
</message>
<message>
<source>The area covered goes from {before:.0f}% to {after:.0f}%, at an allowed error of {percent:g}%.</source>
<translation>با خطای مجاز {percent:g} درصد، سطح زیر پوشش از {before:.0f} به {after:.0f} درصد می‌رسد.</translation>
</message>
<message>
<source>Closing the least useful</source>
<translation>حذف کم‌فایده‌ترین‌ها</translation>
</message>
<message>
<source>Adding at the best sites</source>
<translation>احداث در بهترین محل‌ها</translation>
</message>
<message>
<source>Now</source>
<translation>وضع موجود</translation>
</message>
<message>
<source>The plan</source>
<translation>طرح پیشنهادی</translation>
</message>
<message>
<source>Typical error</source>
<translation>خطای معمول</translation>
</message>
<message>
<source>Way moved</source>
<translation>مسیر جابه‌جایی</translation>
</message>
<message>
<source>New site</source>
<translation>محل جدید</translation>
</message>
<message>
<source>Old site</source>
<translation>محل قبلی</translation>
</message>
<message>
<source>The plan, over the typical error of the present network.</source>
<translation>طرح پیشنهادی، روی نقشه خطای معمول شبکه موجود.</translation>
</message>
<message>
<source>The plan, and its typical error.</source>
<translation>طرح پیشنهادی و خطای معمول آن.</translation>
</message>
<message>
<source>The plan at a larger scale, with room for more names.</source>
<translation>طرح پیشنهادی در مقیاس بزرگ‌تر، با نام ایستگاه‌های بیشتر.</translation>
</message>
<message>
<source>New sites and closures were chosen one at a time, by the mean kriging variance. Gauges are spare while closing them raises neither typical error by over {rise:.0%}, and costs at most {points:g} points of Ap. Gauges outside the boundary were not counted as spare.</source>
<translation>محل‌های جدید و باران‌سنج‌های حذفی یکی‌یکی و بر پایه میانگین واریانس کریجینگ انتخاب شدند. باران‌سنج‌ها تا جایی مازادند که حذفشان هیچ‌یک از دو خطای معمول را بیش از {rise:.0%} زیاد نکند و حداکثر {points:g} واحد از Ap بکاهد. باران‌سنج‌های بیرون از مرز مازاد شمرده نشدند.</translation>
</message>
<message>
<source>The plan was found by a local search, in which a new site cost as much as {cost:g} gauge(s). A better plan may exist.</source>
<translation>طرح با جست‌وجوی محلی به دست آمد و هزینه هر محل جدید برابر {cost:g} ایستگاه بود. ممکن است طرح بهتری هم وجود داشته باشد.</translation>
</message>
<message>
<source>A gauge was moved only if the net gain passed the cost of a new site, in which the median gauge's worth counts as 1. That cost was {cost:g}, and more for a long record. Moving stopped at {most:.0%} of the gauges, or at an Ap of {enough:g}%.</source>
<translation>هر باران‌سنج فقط وقتی جابه‌جا شد که سود خالص آن از هزینه محل جدید بیشتر بود. اگر ارزش باران‌سنج میانه 1 باشد، این هزینه {cost:g} و برای آمار طولانی بیشتر بود. جابه‌جایی با رسیدن به {most:.0%} باران‌سنج‌ها یا Ap برابر {enough:g} درصد متوقف شد.</translation>
</message>
<message>
<source>Mean pA over the area (%)</source>
<translation>میانگین pA در منطقه (%)</translation>
</message>
<message>
<source>What the plan changes.</source>
<translation>شبکه پیش و پس از اجرای طرح.</translation>
</message>
<message>
<source>X and Y are in {crs}.</source>
<translation>مختصات X و Y در سامانه {crs} است.</translation>
</message>
<message>
<source>Degrees are on WGS 84.</source>
<translation>طول و عرض جغرافیایی بر مبنای WGS 84 است.</translation>
</message>
<message>
<source>A site may shift a little, to a place that can be reached.</source>
<translation>هر محل را می‌توان برای دسترسی بهتر اندکی جابه‌جا کرد.</translation>
</message>
<message>
<source>New gauges for the present network, with none moved, and what each gains.</source>
<translation>باران‌سنج‌های جدید برای شبکه موجود، بدون جابه‌جایی، و سود هر یک.</translation>
</message>
<message>
<source>Place</source>
<translation>محل</translation>
</message>
<message>
<source>Gain (%)</source>
<translation>کاهش خطا (%)</translation>
</message>
<message>
<source>Rise at a point (%)</source>
<translation>افزایش خطای نقطه‌ای (%)</translation>
</message>
<message>
<source>Rise for the mean (%)</source>
<translation>افزایش خطای میانگین (%)</translation>
</message>
<message>
<source>The gauges that add least, and the rise in error as they close in turn.</source>
<translation>کم‌فایده‌ترین باران‌سنج‌ها و افزایش خطا با حذف پیاپی آن‌ها.</translation>
</message>
<message>
<source>The gauges that move, and their new sites.</source>
<translation>باران‌سنج‌هایی که جابه‌جا می‌شوند و محل جدید آن‌ها.</translation>
</message>
<message>
<source>The gauges to add.</source>
<translation>باران‌سنج‌هایی که احداث می‌شوند.</translation>
</message>
<message>
<source>The gauges to close.</source>
<translation>باران‌سنج‌هایی که حذف می‌شوند.</translation>
</message>
<message>
<source>Move (km)</source>
<translation>جابه‌جایی (km)</translation>
</message>
<message>
<source>Error at a point</source>
<translation>خطای نقطه‌ای</translation>
</message>
<message>
<source>Error of the area's mean</source>
<translation>خطای میانگین منطقه</translation>
</message>
<message>
<source>Longitude</source>
<translation>طول جغرافیایی</translation>
</message>
<message>
<source>Latitude</source>
<translation>عرض جغرافیایی</translation>
</message>
<message>
<source>Rainfall variogram</source>
<translation>واریوگرام (نیم‌تغییرنمای) بارش</translation>
</message>
<message>
<source>The climatological variogram of a gauge network: all years are pooled, either standardised or as logarithms. Its model file is the input of the tools that judge a network.</source>
<translation>واریوگرام اقلیمی شبکه باران‌سنجی: همه سال‌ها، استانداردشده یا لگاریتمی، با هم ادغام می‌شوند. فایل مدل آن ورودی ابزارهای ارزیابی شبکه است.</translation>
</message>
<message>
<source>A point for each gauge, or for each gauge and year.</source>
<translation>یک نقطه برای هر باران‌سنج، یا برای هر باران‌سنج و سال.</translation>
</message>
<message>
<source>Choose the logarithm for a tolerance in percent of the local rainfall.</source>
<translation>برای خطای مجاز برحسب درصد بارش محل، لگاریتم را انتخاب کنید.</translation>
</message>
<message>
<source>Scale</source>
<translation>مقیاس</translation>
</message>
<message>
<source>Standardised</source>
<translation>استانداردشده</translation>
</message>
<message>
<source>Logarithm</source>
<translation>لگاریتم</translation>
</message>
<message>
<source>With its scale, the model is {text}</source>
<translation>مدل، همراه با مقیاس آن: {text}</translation>
</message>
<message>
<source>Easting (km)</source>
<translation>مختصات شرقی (km)</translation>
</message>
<message>
<source>Northing (km)</source>
<translation>مختصات شمالی (km)</translation>
</message>
<message>
<source>Lets the report check for a trend with elevation.</source>
<translation>با آن، گزارش وجود روند با ارتفاع را بررسی می‌کند.</translation>
</message>
<message>
<source>Minimum record length</source>
<translation>حداقل طول دوره آماری</translation>
</message>
<message>
<source>Gauges with fewer years, or other steps, are left out and named.</source>
<translation>ایستگاه‌هایی که سال (یا گام زمانی) کمتری دارند کنار گذاشته و نام برده می‌شوند.</translation>
</message>
<message>
<source>A total of 0, when most gauges had rain, may be a gap or a stuck gauge. Check {names}.</source>
<translation>بارش صفر در سالی که بیشتر باران‌سنج‌ها بارش داشته‌اند ممکن است خلأ آماری یا خرابی باران‌سنج باشد. {names} را بررسی کنید.</translation>
</message>
<message>
<source>Rank gauges</source>
<translation>رتبه‌بندی باران‌سنج‌ها</translation>
</message>
<message>
<source>Removes the gauge that is missed least, again and again. The base network is the smallest set on that path that covers as much as the full network; the other gauges could be closed or moved.</source>
<translation>هر بار باران‌سنجی را که نبودش کمترین اثر را دارد حذف می‌کند. شبکه مبنا کوچک‌ترین شبکه‌ای است که از این راه به دست می‌آید و به اندازه کل شبکه پوشش دارد؛ بقیه باران‌سنج‌ها را می‌توان حذف یا جابه‌جا کرد.</translation>
</message>
<message>
<source>Ranked gauges</source>
<translation>باران‌سنج‌های رتبه‌بندی‌شده</translation>
</message>
<message>
<source>The order of removal, Ap after it, and whether the gauge is in the base network.</source>
<translation>ترتیب حذف، Ap پس از آن، و اینکه باران‌سنج در شبکه مبنا هست یا نه.</translation>
</message>
<message>
<source>Report on the ranking</source>
<translation>گزارش رتبه‌بندی</translation>
</message>
<message>
<source>Gauges in the base network</source>
<translation>تعداد باران‌سنج‌های شبکه مبنا</translation>
</message>
<message>
<source>Base network</source>
<translation>شبکه مبنا</translation>
</message>
<message>
<source>Spare</source>
<translation>مازاد</translation>
</message>
<message>
<source>Rain gauges: which are needed</source>
<translation>باران‌سنج‌های ضروری شبکه</translation>
</message>
<message>
<source>Before closing any, run “Redesign a gauge network” with the goal “Close spare gauges”.</source>
<translation>پیش از حذف هر باران‌سنج، «بازطراحی شبکه باران‌سنجی» را با هدف «حذف باران‌سنج‌های مازاد» اجرا کنید.</translation>
</message>
<message>
<source>Red is where the network falls short.</source>
<translation>در نواحی قرمز، پوشش شبکه کافی نیست.</translation>
</message>
<message>
<source>Zone</source>
<translation>ناحیه</translation>
</message>
<message>
<source>Mean pA</source>
<translation>میانگین pA</translation>
</message>
<message>
<source>The coverage of each zone.</source>
<translation>پوشش هر ناحیه.</translation>
</message>
<message>
<source>The {count} present gauges cover {ap:.1f}% of the area.</source>
<translation>{count} ایستگاه موجود {ap:.1f} درصد منطقه را پوشش می‌دهند.</translation>
</message>
<message>
<source>A base network of {base} gauges covers {ap:.1f}%. Without the other {spare}, the typical error goes from {point} to {new_point} at a point, and from {mean} to {new_mean} for the area's mean.</source>
<translation>شبکه مبنا با {base} باران‌سنج {ap:.1f} درصد سطح را پوشش می‌دهد. بدون {spare} باران‌سنج دیگر، خطای معمول نقطه‌ای از {point} به {new_point} و خطای میانگین منطقه از {mean} به {new_mean} می‌رسد.</translation>
</message>
<message>
<source>The coverage of the base network.</source>
<translation>پوشش شبکه مبنا.</translation>
</message>
<message>
<source>Order of removal</source>
<translation>ترتیب حذف</translation>
</message>
<message>
<source>Ap after removal (%)</source>
<translation>مقدار Ap پس از حذف (%)</translation>
</message>
<message>
<source>The area covered as gauges are removed.</source>
<translation>تغییر سطح زیر پوشش با حذف تدریجی باران‌سنج‌ها.</translation>
</message>
<message>
<source>Gauges were removed one by one, each time the one missed least.</source>
<translation>ایستگاه‌ها یکی‌یکی حذف شدند؛ هر بار ایستگاهی که نبودش کمترین اثر را داشت.</translation>
</message>
<message>
<source>“{name}” is not a layer of data, so it was left out.</source>
<translation>«{name}» لایه داده نیست و کنار گذاشته شد.</translation>
</message>
<message>
<source>“{name}” has no CRS, so it is on no map.</source>
<translation>«{name}» سامانه مختصات ندارد و در هیچ نقشه‌ای نیامد.</translation>
</message>
<message>
<source>Hand over results</source>
<translation>تحویل نتایج</translation>
</message>
<message>
<source>Writes one folder to give to a client: the layers with their styles, a QGIS project that opens wherever the folder is moved, the reports, and a PDF with a page for each map. The pages are print layouts of the project, so they can be edited. The first shows the ticked layers.</source>
<translation>یک پوشه برای تحویل به کارفرما می‌سازد: لایه‌ها با نمادگذاری‌شان، پروژه QGIS که پس از جابه‌جایی پوشه هم باز می‌شود، گزارش‌ها، و یک PDF با یک صفحه برای هر نقشه. صفحه‌ها چیدمان‌های چاپ همان پروژه‌اند و می‌توان ویرایششان کرد. صفحه اول لایه‌های روشن را نشان می‌دهد.</translation>
</message>
<message>
<source>The name of a group in the Layers panel. Its layers are handed over, with the report of its run. Layers and reports given below are added to them.</source>
<translation>نام یک گروه در فهرست لایه‌ها. لایه‌های آن همراه با گزارش همان اجرا تحویل می‌شوند. لایه‌ها و گزارش‌هایی که در زیر انتخاب کنید به آن‌ها افزوده می‌شوند.</translation>
</message>
<message>
<source>Maps and tables. Each is copied with the style that it has now.</source>
<translation>نقشه‌ها و جدول‌ها. هر یک با نمادگذاری کنونی‌اش کپی می‌شود.</translation>
</message>
<message>
<source>Heads every map, such as the name of the project.</source>
<translation>بالای همه نقشه‌ها می‌آید؛ مثلاً نام طرح.</translation>
</message>
<message>
<source>Who measured the data, and when. It is printed under every map.</source>
<translation>داده‌ها را چه نهادی و در چه زمانی اندازه گرفته است. زیر همه نقشه‌ها چاپ می‌شود.</translation>
</message>
<message>
<source>Best a new one. Files of an earlier hand-over in it are replaced.</source>
<translation>بهتر است پوشه‌ای جدید باشد. فایل‌های تحویل قبلی در آن جایگزین می‌شوند.</translation>
</message>
<message>
<source>Group of layers</source>
<translation>گروه لایه‌ها</translation>
</message>
<message>
<source>Title</source>
<translation>عنوان</translation>
</message>
<message>
<source>Source of the data</source>
<translation>منبع داده‌ها</translation>
</message>
<message>
<source>Layers</source>
<translation>لایه‌ها</translation>
</message>
<message>
<source>Reports</source>
<translation>گزارش‌ها</translation>
</message>
<message>
<source>Files to include as they are.</source>
<translation>فایل‌هایی که بدون تغییر در پوشه قرار می‌گیرند.</translation>
</message>
<message>
<source>Folder</source>
<translation>پوشه</translation>
</message>
<message>
<source>Number of maps</source>
<translation>تعداد نقشه‌ها</translation>
</message>
<message>
<source>It was cut short.</source>
<translation>فایل ناقص مانده است.</translation>
</message>
<message>
<source>None of the layers is a map with a CRS, so there is no PDF.</source>
<translation>هیچ‌یک از لایه‌ها نقشه‌ای با سامانه مختصات نیست؛ بنابراین PDF ساخته نشد.</translation>
</message>
<message>
<source>No source of the data was given, so the maps name none.</source>
<translation>منبع داده‌ها وارد نشده است و زیر نقشه‌ها نمی‌آید.</translation>
</message>
<message>
<source>“{folder}” is not the folder of an earlier hand-over, and these files in it would be replaced: {names}. Choose a new folder.</source>
<translation>«{folder}» پوشه یک تحویل قبلی نیست و این فایل‌های آن جایگزین می‌شدند: {names}. پوشه جدیدی انتخاب کنید.</translation>
</message>
<message>
<source>The folder also holds files that are not of this hand-over: {names}. Remove them if the client should not get them.</source>
<translation>در پوشه فایل‌هایی هست که به این تحویل مربوط نیستند: {names}. اگر نباید به دست کارفرما برسند، حذفشان کنید.</translation>
</message>
<message>
<source>The report “{path}” does not exist.</source>
<translation>گزارش «{path}» وجود ندارد.</translation>
</message>
<message>
<source>The project has no group “{name}”.</source>
<translation>در پروژه گروهی به نام «{name}» نیست.</translation>
</message>
<message>
<source>Its groups are: {names}.</source>
<translation>گروه‌های پروژه: {names}.</translation>
</message>
<message>
<source>The layer “{name}” cannot be opened.</source>
<translation>لایه «{name}» باز نمی‌شود.</translation>
</message>
<message>
<source>The run's report “{path}” is gone, so it is not in the folder. A temporary file lasts only until QGIS closes.</source>
<translation>گزارش این اجرا («{path}») دیگر وجود ندارد و در پوشه نیامد. فایل موقت با بسته شدن QGIS حذف می‌شود.</translation>
</message>
<message>
<source>The legend of “{name}” is too long for its page, and is cut. Give the layer fewer classes, or edit its print layout.</source>
<translation>راهنمای «{name}» در صفحه جا نشد و ناقص است. طبقات لایه را کمتر کنید یا چیدمان چاپ آن را ویرایش کنید.</translation>
</message>
<message>
<source>The map of “{name}” has no scale bar or north arrow: it spans too much of the globe, or its CRS is a local grid.</source>
<translation>نقشه «{name}» مقیاس خطی و جهت شمال ندارد، زیرا بخش بزرگی از کره زمین را می‌پوشاند یا سامانه مختصات آن محلی است.</translation>
</message>
<message>
<source>Made with Kariz {version} on {date}. Coordinate system: {crs}.</source>
<translation>تهیه‌شده با کاریز {version} در تاریخ {date}. سامانه مختصات: {crs}.</translation>
</message>
<message>
<source>Source of the data: {source}.</source>
<translation>منبع داده‌ها: {source}.</translation>
</message>
<message>
<source>The values change with time. Each place shows its latest one.</source>
<translation>مقادیر با زمان تغییر می‌کنند. برای هر محل آخرین مقدار رسم شده است.</translation>
</message>
<message>
<source>“{name}” cannot be drawn on the same map as “{other}”. Check the CRS of both.</source>
<translation>«{name}» را نمی‌توان با «{other}» در یک نقشه رسم کرد. سامانه مختصات هر دو را بررسی کنید.</translation>
</message>
<message>
<source>Layer “{layer}” has no CRS. It was taken to be in {crs}.</source>
<translation>لایه «{layer}» سامانه مختصات ندارد. سامانه آن {crs} فرض شد.</translation>
</message>
<message>
<source>Layer “{layer}” lies far from the data. Check that each layer has the right CRS.</source>
<translation>لایه «{layer}» از داده‌ها بسیار دور است. درستی سامانه مختصات هر لایه را بررسی کنید.</translation>
</message>
<message>
<source>Layer “{layer}” has no CRS. Its coordinates were taken as metres. To put the results on a map, give it under CRS of a table's x and y [TABLE_CRS].</source>
<translation>لایه «{layer}» سامانه مختصات ندارد و مختصات آن متر فرض شد. برای نمایش نتایج روی نقشه، سامانه مختصات x و y جدول [TABLE_CRS] را بدهید.</translation>
</message>
<message>
<source>Distances are computed in {crs}.</source>
<translation>فاصله‌ها در {crs} حساب می‌شوند.</translation>
</message>
<message>
<source>Layer “{layer}” cannot be transformed from {source} to {target}. Its CRS is probably set wrongly: correct it with “Assign projection”.</source>
<translation>لایه «{layer}» را نمی‌توان از {source} به {target} تبدیل کرد. احتمالاً سامانه مختصات آن نادرست است: با «Assign projection» اصلاحش کنید.</translation>
</message>
<message>
<source>Layer “{layer}” has no CRS, so it cannot be laid over the other layers. Give it under CRS of a table's x and y [TABLE_CRS], or with “Assign projection”.</source>
<translation>لایه «{layer}» سامانه مختصات ندارد و با لایه‌های دیگر منطبق نمی‌شود. آن را در سامانه مختصات x و y جدول [TABLE_CRS] یا با «Assign projection» تعیین کنید.</translation>
</message>
<message>
<source>Layer “{layer}” is labelled {crs}, but its coordinates are not degrees. Set its real CRS with {tool}.</source>
<translation>لایه «{layer}» برچسب {crs} دارد، اما مختصات آن درجه نیست. سامانه مختصات واقعی را با {tool} تعیین کنید.</translation>
</message>
<message>
<source>The coordinates of layer “{layer}” look like degrees, but its CRS does not say so. If they are, set EPSG:4326 with {tool}.</source>
<translation>مختصات لایه «{layer}» به درجه شبیه است، اما سامانه مختصات آن چیز دیگری می‌گوید. اگر درجه است، با {tool} مقدار EPSG:4326 را تعیین کنید.</translation>
</message>
<message>
<source>“Assign projection”</source>
<translation>ابزار «Assign projection»</translation>
</message>
<message>
<source>The field name “{wanted}” is taken, or too long for the format. It was written as “{name}”.</source>
<translation>نام فیلد «{wanted}» تکراری یا برای این قالب بیش از حد بلند است. با نام «{name}» نوشته شد.</translation>
</message>
<message>
<source>“{file}” has no sheet “{sheet}”. It has: {others}.</source>
<translation>«{file}» برگه‌ای به نام «{sheet}» ندارد. برگه‌های آن: {others}.</translation>
</message>
<message>
<source>“{file}” cannot be read as a table: {cause}</source>
<translation>فایل «{file}» را نمی‌توان به‌صورت جدول خواند: {cause}</translation>
</message>
<message>
<source>Of “{file}”, only the sheet “{sheet}” was read. It also has: {others}.</source>
<translation>از «{file}» فقط برگه «{sheet}» خوانده شد. برگه‌های دیگر: {others}.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} zone(s) (holds|hold) no cell centre, so (its|their) results are empty.</source>
<translation>لایه «{layer}»: {count} ناحیه مرکز هیچ سلولی را در بر ندارد و نتایج آن خالی ماند.</translation>
</message>
<message>
<source>No cell of {size:g} m has its centre inside the boundary. Use smaller cells, and check the extent.</source>
<translation>مرکز هیچ سلول {size:g} متری درون مرز نیست. سلول‌ها را کوچک‌تر کنید و گستره را بررسی کنید.</translation>
</message>
<message>
<source>The grid has {count:,} cells of {size:g} m.</source>
<translation>شبکه سلولی {count:,} سلول {size:g} متری دارد.</translation>
</message>
<message>
<source>The extent is empty, or does not fit its CRS. Set it again.</source>
<translation>گستره خالی است یا با سامانه مختصات خود سازگار نیست. دوباره آن را تعیین کنید.</translation>
</message>
<message>
<source>The extent lies far from the data. Check its CRS.</source>
<translation>گستره از داده‌ها بسیار دور است. سامانه مختصات آن را بررسی کنید.</translation>
</message>
<message>
<source>{count} id(s) of “{here}” (is|are) not in “{there}”: {names}.</source>
<translation>{count} شناسه از «{here}» در «{there}» نیست: {names}.</translation>
</message>
<message>
<source>⚠ {title}: poor result</source>
<translation>⚠ {title}: نتیجه ضعیف</translation>
</message>
<message>
<source>{model}, from a file</source>
<translation>{model}، از فایل</translation>
</message>
<message>
<source>A saved .json model, in place of the text above.</source>
<translation>مدل ذخیره‌شده با پسوند json، به‌جای متن بالا.</translation>
</message>
<message>
<source>Give {text} or {file}, not both.</source>
<translation>فقط یکی از {text} و {file} را بدهید.</translation>
</message>
<message>
<source>{parameter} takes one model only.</source>
<translation>{parameter} فقط یک مدل می‌پذیرد.</translation>
</message>
<message>
<source>Stations</source>
<translation>ایستگاه‌ها</translation>
</message>
<message>
<source>In “{layer}”, no coordinate ends above .59. They were read as decimal degrees: if 51.45 means 51°45′, write it as 51-45.</source>
<translation>در «{layer}» اعشار هیچ مختصاتی از 59 بیشتر نیست. مختصات، درجه اعشاری خوانده شد؛ اگر 51.45 یعنی 51°45′، آن را به شکل 51-45 بنویسید.</translation>
</message>
<message>
<source>The points of “{layer}” are from the fields {fields}.</source>
<translation>نقاط «{layer}» از فیلدهای {fields} ساخته شد.</translation>
</message>
<message>
<source>Layer “{layer}” has no geometry, and no fields named like x and y, or lon and lat. Rename them, or use “Create points layer from table” first. Its fields are: {fields}.</source>
<translation>لایه «{layer}» نه هندسه دارد و نه فیلدهایی مانند x و y یا lon و lat. نام فیلدها را عوض کنید یا نخست «Create points layer from table» را اجرا کنید. فیلدهای آن: {fields}.</translation>
</message>
<message>
<source>In “{layer}”, coordinates such as {packed:g} were read as degrees, minutes and seconds: {degrees:.4f}°.</source>
<translation>در «{layer}» مختصاتی مانند {packed:g} درجه، دقیقه و ثانیه خوانده شد: {degrees:.4f}°.</translation>
</message>
<message>
<source>Layer “{layer}” has no CRS, and its coordinates look like degrees, so they were taken as longitude and latitude. If they are not, give CRS of a table's x and y [TABLE_CRS].</source>
<translation>لایه «{layer}» سامانه مختصات ندارد و مختصات آن به درجه شبیه است؛ پس طول و عرض جغرافیایی فرض شد. اگر چنین نیست، سامانه مختصات x و y جدول [TABLE_CRS] را بدهید.</translation>
</message>
<message>
<source>{place}: it was not used, as the CRS is given as {crs}.</source>
<translation>{place}: به کار نرفت، چون سامانه مختصات {crs} داده شده است.</translation>
</message>
<message>
<source>{place}: it was read as the UTM zone of each row: {zones}.</source>
<translation>{place}: زون UTM هر سطر خوانده شد: {zones}.</translation>
</message>
<message>
<source>Layer “{layer}”: the coordinates of {names} are 0, 0 or infinite, and were taken as unknown.</source>
<translation>لایه «{layer}»: مختصات {names} برابر 0, 0 یا بی‌نهایت است و نامعلوم فرض شد.</translation>
</message>
<message>
<source>Layer “{layer}”: these lie far from all the others: {names}. Check the coordinates, or remove the row.</source>
<translation>لایه «{layer}»: این نقاط از بقیه بسیار دورند: {names}. مختصات را بررسی کنید یا سطر را بردارید.</translation>
</message>
<message>
<source>row {row}</source>
<translation>سطر {row}</translation>
</message>
<message>
<source>The cells of the raster “{name}” could not be read as numbers. Its file may be damaged or incomplete.</source>
<translation>سلول‌های رستر «{name}» به‌صورت عدد خوانده نشد. شاید فایل آن خراب یا ناقص باشد.</translation>
</message>
<message>
<source>The raster “{name}” has no cells of its own, as a web map has none. Export it to a GeoTIFF first.</source>
<translation>رستر «{name}» مانند نقشه‌های وب، سلولی از خود ندارد. ابتدا آن را با قالب GeoTIFF ذخیره کنید.</translation>
</message>
<message>
<source>The raster “{name}” is rotated. Warp it to north-up first.</source>
<translation>رستر «{name}» چرخیده است. نخست با Warp آن را رو به شمال کنید.</translation>
</message>
<message>
<source>The raster “{name}” has {count} bands. Only the first was used.</source>
<translation>رستر «{name}» {count} باند دارد. فقط باند اول به کار رفت.</translation>
</message>
<message>
<source>The raster “{name}” must have square cells, and at most {limit:,} of them.</source>
<translation>رستر «{name}» باید سلول‌های مربعی، و حداکثر {limit:,} سلول داشته باشد.</translation>
</message>
<message>
<source>{parameter} could not be opened as a layer.</source>
<translation>{parameter} به‌صورت لایه باز نشد.</translation>
</message>
<message>
<source>The stacks must have the same grid and the same cells with values.</source>
<translation>رسترهای چندباندی تحقق‌ها باید شبکه سلولی یکسان و سلول‌های مقداردار یکسان داشته باشند.</translation>
</message>
<message>
<source>Check the value of “{name}” against its source, and run again.</source>
<translation>مقدار «{name}» را با منبع آن تطبیق دهید و دوباره اجرا کنید.</translation>
</message>
<message>
<source>The value of the station “{name}” may be a gross error. At stations left out, the NSE is {nse:.2f} with it, and {rest:.2f} without it.</source>
<translation>مقدار ایستگاه «{name}» احتمالاً خطای فاحش دارد. NSE اعتبارسنجی متقابل با این ایستگاه {nse:.2f} و بدون آن {rest:.2f} است.</translation>
</message>
<message>
<source>{place}: it seems to hold ids or coordinates, and no measurement. Check the choice of the value field.</source>
<translation>{place}: به نظر می‌رسد شناسه یا مختصات است، نه اندازه‌گیری. انتخاب فیلد مقدار را بررسی کنید.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} feature(s) (repeats|repeat) the place of another, and (was|were) merged with it by their mean.</source>
<translation>لایه «{layer}»: {count} عارضه با عارضه‌ای دیگر هم‌مکان بود و با میانگین‌گیری در آن ادغام شد.</translation>
</message>
<message>
<source>The places are those of {names}.</source>
<translation>محل‌های تکراری: {names}.</translation>
</message>
<message>
<source>geometry</source>
<translation>هندسه</translation>
</message>
<message>
<source>Layer “{layer}”: {count} of {total} features were skipped, because they have no {what}: {names}.</source>
<translation>لایه «{layer}»: از {total} عارضه، {count} عارضه به دلیل نداشتن {what} کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>{place}: at least {minimum} usable samples are needed, but there are {count}.</source>
<translation>{place}: دست‌کم {minimum} نمونه قابل استفاده لازم است، اما {count} نمونه هست.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} target(s) (lacks|lack) a geometry or a covariate, so the estimate is empty.</source>
<translation>لایه «{layer}»: {count} محل هندسه یا متغیر کمکی ندارد و برآورد آن خالی ماند.</translation>
</message>
<message>
<source>“{file}” is not this layer's style from Kariz, so it was kept.</source>
<translation>فایل «{file}» را کاریز برای این لایه نساخته است؛ بنابراین دست‌نخورده ماند.</translation>
</message>
<message>
<source>Gauges, or periods of them, with semicolons between, such as A; B 2012..; C 2015-03-01..2015-06-30. A * stands for every gauge.</source>
<translation>ایستگاه‌ها یا دوره‌هایی از آمار آن‌ها را با نقطه‌ویرگول جدا کنید، مانند ⁦A; B 2012..; C 2015-03-01..2015-06-30⁩. نشانه * یعنی همه ایستگاه‌ها.</translation>
</message>
<message>
<source>Records to leave out</source>
<translation>آمار کنارگذاشتنی</translation>
</message>
<message>
<source>As asked, {count:,} value(s) (was|were) left out: {what}.</source>
<translation>به درخواست کاربر، {count:,} مقدار کنار گذاشته شد: {what}.</translation>
</message>
<message>
<source>from {date}, values are {ratio:.2g} times what they were, against {names}</source>
<translation>از {date}، مقادیر در مقایسه با {names} به {ratio:.2g} برابر گذشته رسیده است</translation>
</message>
<message>
<source>from {date}, values are {ratio:.2g} times what they were; no other record is enough like it to tell whether the climate did that</source>
<translation>از {date}، مقادیر به {ratio:.2g} برابر گذشته رسیده است؛ ایستگاه مشابهی نیست تا معلوم شود علت آن اقلیم است یا نه</translation>
</message>
<message>
<source>{count} record(s) (deserves|deserve) a look, and (was|were) used unchanged: {names}.</source>
<translation>آمار {count} ایستگاه نیاز به بازبینی دارد و بدون تغییر به کار رفت: {names}.</translation>
</message>
<message>
<source>To leave out a gauge or a period, enter it under {parameter}, such as: {example}</source>
<translation>برای کنار گذاشتن یک ایستگاه یا یک دوره، آن را در {parameter} بنویسید، مانند: {example}</translation>
</message>
<message>
<source>{first} to {last}</source>
<translation>{first} تا {last}</translation>
</message>
<message>
<source>{count} values in a row are {value} ({when})</source>
<translation>{count} مقدار پیاپی برابر {value} است ({when})</translation>
</message>
<message>
<source>{count} value(s) (stands|stand) far apart, such as {value} ({when})</source>
<translation>{count} مقدار پرت است، مانند {value} ({when})</translation>
</message>
<message>
<source>{count} value(s) (is|are) negative, such as {value} ({when})</source>
<translation>{count} مقدار منفی است، مانند {value} ({when})</translation>
</message>
<message>
<source>it never falls, except to restart, so it looks cumulative</source>
<translation>مقادیر جز هنگام شروع دوباره کم نمی‌شوند و تجمعی به نظر می‌رسند</translation>
</message>
<message>
<source>A table with dates and a column for each gauge, or with a gauge, a date and a value in each row. Most agencies' files are read as they come; the log says how.</source>
<translation>جدولی با تاریخ و یک ستون برای هر ایستگاه، یا با ایستگاه، تاریخ و مقدار در هر سطر. فایل بیشتر سازمان‌ها همان‌طور که هست خوانده می‌شود و شیوه خواندن در گزارش اجرا می‌آید.</translation>
</message>
<message>
<source>Gregorian or Jalali dates, with or without a time. Unset: it is found.</source>
<translation>تاریخ میلادی یا شمسی، با ساعت یا بدون آن. اگر خالی بماند، خودکار پیدا می‌شود.</translation>
</message>
<message>
<source>For a table with one value a row: the gauge's id. Unset: it is found.</source>
<translation>برای جدولی که هر سطر آن یک مقدار دارد: شناسه ایستگاه. اگر خالی بماند، خودکار پیدا می‌شود.</translation>
</message>
<message>
<source>The field with the values, where there are others beside it.</source>
<translation>فیلد مقادیر، وقتی فیلدهای دیگری هم کنار آن هست.</translation>
</message>
<message>
<source>Flow series</source>
<translation>سری دبی</translation>
</message>
<message>
<source>Date field</source>
<translation>فیلد تاریخ</translation>
</message>
<message>
<source>Gauge field of the series</source>
<translation>فیلد ایستگاه در سری</translation>
</message>
<message>
<source>Value field of the series</source>
<translation>فیلد مقدار در سری</translation>
</message>
<message>
<source>For a table that mixes flows with levels or other variables, such as PARAM=1.</source>
<translation>برای جدولی که دبی را با اشل یا متغیرهای دیگر یک‌جا دارد، مانند PARAM=1.</translation>
</message>
<message>
<source>Rows to read</source>
<translation>شرط انتخاب سطرها</translation>
</message>
<message>
<source>Saved reading</source>
<translation>الگوی خواندن</translation>
</message>
<message>
<source>How the file is laid out, as saved in Plugins &gt; Kariz &gt; Read a file of records. Unset: it is found.</source>
<translation>چیدمان فایل، که در Plugins &gt; کاریز &gt; خواندن فایل آمار ذخیره شده است. اگر خالی بماند، خودکار تشخیص داده می‌شود.</translation>
</message>
<message>
<source>Unset: the unit that the series states. If you type another of its kind, such as m³/s for L/s, the values are converted.</source>
<translation>اگر خالی بماند، واحدِ نوشته‌شده در سری به کار می‌رود. اگر واحد هم‌جنس دیگری بنویسید، مثلاً m³/s به‌جای L/s، مقادیر تبدیل می‌شوند.</translation>
</message>
<message>
<source>Unset: Mehr for Jalali dates, and October for Gregorian ones.</source>
<translation>اگر خالی بماند: مهر برای تاریخ شمسی و اکتبر برای تاریخ میلادی.</translation>
</message>
<message>
<source>The water year starts in</source>
<translation>ماه آغاز سال آبی</translation>
</message>
<message>
<source>{place}: it gives the stations' ids.</source>
<translation>{place}: شناسه ایستگاه‌ها از این فیلد گرفته شد.</translation>
</message>
<message>
<source>“{path}” is no file or folder.</source>
<translation>فایل یا پوشه «{path}» پیدا نشد.</translation>
</message>
<message>
<source>To see and set how a file is read, open Plugins &gt; Kariz &gt; Read a file of records. Then give what you save there as the saved reading [READING].</source>
<translation>برای دیدن و تنظیم شیوه خواندن فایل، Plugins &gt; کاریز &gt; خواندن فایل آمار را باز کنید. سپس آنچه را ذخیره می‌کنید به الگوی خواندن [READING] بدهید.</translation>
</message>
<message>
<source>“{series}” has no values for any gauge of “{stations}”. Its ids are {found}, and those wanted are {wanted}. Check the id field [ID_FIELD].</source>
<translation>«{series}» برای هیچ‌یک از ایستگاه‌های «{stations}» مقداری ندارد. شناسه‌های آن {found} و شناسه‌های خواسته‌شده {wanted} است. فیلد شناسه [ID_FIELD] را بررسی کنید.</translation>
</message>
<message>
<source>“{layer}” has dates, but no values for any gauge.</source>
<translation>«{layer}» تاریخ دارد، اما برای هیچ ایستگاهی مقدار ندارد.</translation>
</message>
<message>
<source>{count} value(s) (is|are) {code:g}, and no other is negative. If that marks a gap, enter it under Missing-value codes [MISSING].</source>
<translation>{count} مقدار برابر {code:g} است و مقدار منفی دیگری نیست. اگر این عدد نشانه نبود داده است، آن را در کدهای نبود داده [MISSING] بنویسید.</translation>
</message>
<message>
<source>The values are in {unit}.</source>
<translation>واحد مقادیر {unit} است.</translation>
</message>
<message>
<source>Series</source>
<translation>سری</translation>
</message>
<message>
<source>The series is in {found}, which cannot be converted to {unit}. Its numbers were kept: check the unit [UNIT].</source>
<translation>واحد سری {found} است و به {unit} تبدیل نمی‌شود. اعداد تغییر نکردند؛ واحد [UNIT] را بررسی کنید.</translation>
</message>
<message>
<source>the station layer</source>
<translation>لایه ایستگاه‌ها</translation>
</message>
<message>
<source>“{layer}” has {count:,} rows, and its own field names.</source>
<translation>«{layer}» {count:,} سطر دارد و نام فیلدهای خودش به کار رفت.</translation>
</message>
<message>
<source>Layer “{layer}” must hold polygons.</source>
<translation>لایه «{layer}» باید چندضلعی داشته باشد.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} invalid polygon(s) were repaired.</source>
<translation>لایه «{layer}»: {count} چندضلعی نامعتبر ترمیم شد.</translation>
</message>
<message>
<source>Layer “{layer}” must hold lines.</source>
<translation>لایه «{layer}» باید خط داشته باشد.</translation>
</message>
<message>
<source>Layer “{layer}” has no features, or none is selected.</source>
<translation>لایه «{layer}» عارضه‌ای ندارد، یا هیچ عارضه‌ای انتخاب نشده است.</translation>
</message>
<message>
<source>Of “{file}”, these folders were read: {names}.</source>
<translation>از «{file}» این پوشه‌ها خوانده شد: {names}.</translation>
</message>
<message>
<source>These have another kind of geometry, and were not: {names}.</source>
<translation>این پوشه‌ها هندسه‌ای از نوع دیگر دارند و خوانده نشدند: {names}.</translation>
</message>
<message>
<source>“{layer}”: rows of totals or means were left out: {rows}.</source>
<translation>«{layer}»: سطرهای جمع یا میانگین کنار گذاشته شد: {rows}.</translation>
</message>
<message>
<source>QGIS takes “{field}” for the header of “{layer}”, and so does not list its real fields: {fields}. Add the file with Layer &gt; Add Layer &gt; Add Delimited Text Layer, and discard the {count} line(s) above the header.</source>
<translation>QGIS عبارت «{field}» را سرستون «{layer}» گرفته است و فیلدهای واقعی را نشان نمی‌دهد: {fields}. فایل را از Layer &gt; Add Layer &gt; Add Delimited Text Layer اضافه کنید و {count} سطر بالای سرستون را نادیده بگیرید.</translation>
</message>
<message>
<source>Doubtful value</source>
<translation>مقدار مشکوک</translation>
</message>
<message>
<source>Layer “{layer}” has no field “{field}”. Choose one of: {fields}.</source>
<translation>لایه «{layer}» فیلد «{field}» را ندارد. یکی از این‌ها را انتخاب کنید: {fields}.</translation>
</message>
<message>
<source>No field of layer “{layer}” is chosen. Choose one of: {fields}.</source>
<translation>هیچ فیلدی از لایه «{layer}» انتخاب نشده است. یکی از این‌ها را انتخاب کنید: {fields}.</translation>
</message>
<message>
<source>{calendar} calendar</source>
<translation>تقویم {calendar}</translation>
</message>
<message>
<source>Layer “{layer}”, field “{field}”</source>
<translation>لایه «{layer}»، فیلد «{field}»</translation>
</message>
<message>
<source>{place}, feature {id}</source>
<translation>{place}، عارضه {id}</translation>
</message>
<message>
<source>“{file}” was replaced, and with it the table “{table}” that it held.</source>
<translation>فایل «{file}» جایگزین شد و جدول «{table}» که در آن بود از بین رفت.</translation>
</message>
<message>
<source>The encoding {encoding} lacks some of the letters in “{name}”, so they were lost. Choose UTF-8.</source>
<translation>کدگذاری {encoding} برخی از حروف «{name}» را ندارد و این حروف از دست رفتند. UTF-8 را انتخاب کنید.</translation>
</message>
<message>
<source>“{file}” is not a workbook that can be read. Save it again as .xlsx or as CSV.</source>
<translation>فایل «{file}» به‌صورت Excel خوانده نمی‌شود. آن را دوباره با قالب xlsx یا CSV ذخیره کنید.</translation>
</message>
<message>
<source>Mean annual rainfall</source>
<translation>میانگین بارش سالانه</translation>
</message>
<message>
<source>Rainfall series</source>
<translation>سری بارش</translation>
</message>
<message>
<source>Rainfall map</source>
<translation>نقشه بارش</translation>
</message>
<message>
<source>Isohyets</source>
<translation>خطوط هم‌باران</translation>
</message>
<message>
<source>Basins or sites</source>
<translation>حوضه‌ها یا محل‌های برآورد</translation>
</message>
<message>
<source>Rainfall of the basins or sites</source>
<translation>بارش حوضه‌ها یا محل‌های برآورد</translation>
</message>
<message>
<source>Heights in metres help where rainfall follows the terrain. The report says whether they did.</source>
<translation>ارتفاع (برحسب متر) در جایی که بارش تابع ناهمواری است برآورد را بهتر می‌کند. گزارش نشان می‌دهد که اثری داشته است یا نه.</translation>
</message>
<message>
<source>Records to a rainfall map</source>
<translation>از آمار ایستگاه‌ها تا نقشه بارش</translation>
</message>
<message>
<source>Turns daily, monthly or yearly rainfall into each station's mean annual total, adjusts short records to a common period, and kriges the map, with isohyets, the area of each class and a comparison with other methods.</source>
<translation>از بارش روزانه، ماهانه یا سالانه، میانگین بارش سالانه هر ایستگاه را محاسبه می‌کند، آمارهای کوتاه را به دوره مشترک تطویل می‌دهد و نقشه را با کریجینگ می‌سازد؛ همراه با خطوط هم‌باران، مساحت هر طبقه و مقایسه با روش‌های دیگر.</translation>
</message>
<message>
<source>A raster cannot be made with covariate fields, which its cells do not have. Give covariate rasters instead, or estimate at targets.</source>
<translation>با فیلدهای کمکی نمی‌توان رستر ساخت، چون سلول‌ها آن فیلدها را ندارند. به‌جای آن رستر کمکی بدهید، یا محل‌های برآورد را مشخص کنید.</translation>
</message>
<message>
<source>{what} at the targets</source>
<translation>{what} در محل‌های برآورد</translation>
</message>
<message>
<source>Cokriging</source>
<translation>کوکریجینگ</translation>
</message>
<message>
<source>Kriging with the help of other variables, measured at the same or at other places. It gains most when they are sampled more densely than the value itself. The automatic model is always valid.</source>
<translation>کریجینگ به کمک متغیرهای دیگری که در همان نقاط یا نقاطی دیگر اندازه‌گیری شده‌اند. بیشترین سود وقتی است که نمونه‌های آن‌ها متراکم‌تر از متغیر اصلی باشد. مدل خودکار همیشه معتبر است.</translation>
</message>
<message>
<source>Cokriging needs a secondary variable. Choose one in {fields}, or use Kriging.</source>
<translation>کوکریجینگ به متغیر ثانویه نیاز دارد. یکی را در {fields} انتخاب کنید یا کریجینگ را به کار ببرید.</translation>
</message>
<message>
<source>{parameter} has more units than there are covariates: {names}.</source>
<translation>تعداد واحدها در {parameter} از تعداد متغیرهای کمکی بیشتر است: {names}.</translation>
</message>
<message>
<source>{raster} has no value at {count} station(s): {names}.</source>
<translation>رستر {raster} در محل {count} ایستگاه مقدار ندارد: {names}.</translation>
</message>
<message>
<source>Such a station counts only where the raster has no value.</source>
<translation>چنین ایستگاهی فقط در برآورد بخش‌های بیرون از رستر به کار می‌رود.</translation>
</message>
<message>
<source>The other stations do not show its effect, so no raster was used.</source>
<translation>در ایستگاه‌های دیگر اثری از آن دیده نمی‌شود؛ بنابراین از رستر استفاده نشد.</translation>
</message>
<message>
<source>A raster that covers every station is better.</source>
<translation>بهتر است رستری بدهید که همه ایستگاه‌ها را بپوشاند.</translation>
</message>
<message>
<source>{raster} has no value in {count:,} cell(s) of {total:,}.</source>
<translation>رستر {raster} در {count:,} سلول از {total:,} سلول مقدار ندارد.</translation>
</message>
<message>
<source>The map was made without it there, and may show a step at the edge.</source>
<translation>این بخش از نقشه بدون آن تهیه شد و ممکن است در مرز آن ناپیوستگی دیده شود.</translation>
</message>
<message>
<source>The map is blank there. To fill it, turn on {flag}.</source>
<translation>این بخش از نقشه خالی مانده است. برای پر کردن آن، {flag} را روشن کنید.</translation>
</message>
<message>
<source>{count} target(s) (was|were) estimated with no covariate raster, as one does not cover (it|them): {names}.</source>
<translation>{count} محل بیرون از پوشش رستر کمکی است و بدون آن برآورد شد: {names}.</translation>
</message>
<message>
<source>A covariate raster covers only a part of {count} polygon(s), and the mean is that of this part: {names}.</source>
<translation>رستر کمکی فقط بخشی از {count} چندضلعی را می‌پوشاند و میانگین مربوط به همان بخش است: {names}.</translation>
</message>
<message>
<source>“{name}”</source>
<translation>«{name}»</translation>
</message>
<message>
<source>The effect of {names} may still be nil.</source>
<translation>با این حال ممکن است {names} اثری نداشته باشد.</translation>
</message>
<message>
<source>The effect of {names} is not clear.</source>
<translation>اثر {names} روشن نیست.</translation>
</message>
<message>
<source>These stations show no effect of {names}.</source>
<translation>در داده‌های این ایستگاه‌ها اثری از {names} دیده نمی‌شود.</translation>
</message>
<message>
<source>The values rise towards the {direction}, by about {change} in 10 km.</source>
<translation>مقادیر به سمت {direction}، در هر 10 km حدود {change} افزایش می‌یابند.</translation>
</message>
<message>
<source>Change in the value</source>
<translation>تغییر مقدار</translation>
</message>
<message>
<source>Covariate</source>
<translation>متغیر کمکی</translation>
</message>
<message>
<source>Chance that it matters (%)</source>
<translation>احتمال مؤثر بودن (%)</translation>
</message>
<message>
<source>For a rise of</source>
<translation>به ازای افزایش</translation>
</message>
<message>
<source>The effect of each covariate at a typical station, with the others held fixed.</source>
<translation>اثر هر متغیر کمکی در ایستگاهی با مقدار میانه، با ثابت ماندن سایر متغیرها.</translation>
</message>
<message>
<source>Places out of range (%)</source>
<translation>محل‌های خارج از دامنه (%)</translation>
</message>
<message>
<source>At a place out of range, the covariate is beyond its values at all the stations.</source>
<translation>محل خارج از دامنه جایی است که متغیر کمکی از حداقل یا حداکثر آن در ایستگاه‌ها فراتر می‌رود.</translation>
</message>
<message>
<source>A rise of {step} in “{name}” adds about {change}.</source>
<translation>به ازای هر {step} واحد افزایش «{name}»، مقدار حدود {change} بیشتر می‌شود.</translation>
</message>
<message>
<source>A rise of {step} in “{name}” takes off about {change}.</source>
<translation>به ازای هر {step} واحد افزایش «{name}»، مقدار حدود {change} کمتر می‌شود.</translation>
</message>
<message>
<source>For skewed values. Results are transformed back, and a given variogram is that of the transformed values. Automatic weighs the other three by how well they fit; with a given variogram it transforms nothing.</source>
<translation>برای مقادیر دارای چولگی. نتایج به واحد اصلی برمی‌گردد و واریوگرام داده‌شده باید مربوط به مقادیر تبدیل‌شده باشد. گزینه خودکار به سه گزینه دیگر بر پایه برازش وزن می‌دهد؛ اگر واریوگرام را خودتان بدهید، تبدیلی انجام نمی‌شود.</translation>
</message>
<message>
<source>Transform</source>
<translation>تبدیل</translation>
</message>
<message>
<source>Estimates and intervals below it are raised to it. With no model given, data that are never negative need none.</source>
<translation>برآوردها و حدود اطمینان از این مقدار کمتر نمی‌شوند. اگر مدلی داده نشود، داده‌های نامنفی به آن نیاز ندارند.</translation>
</message>
<message>
<source>Lower bound</source>
<translation>کران پایین</translation>
</message>
<message>
<source>A polynomial of the coordinates, for universal kriging. Automatic weighs a linear trend by the evidence; with a given variogram it adds none.</source>
<translation>چندجمله‌ای از مختصات، برای کریجینگ عام. گزینه خودکار روند خطی را تا آنجا منظور می‌کند که داده‌ها تأیید کنند؛ اگر واریوگرام را خودتان بدهید، روندی افزوده نمی‌شود.</translation>
</message>
<message>
<source>None</source>
<translation>بدون روند</translation>
</message>
<message>
<source>Linear</source>
<translation>خطی</translation>
</message>
<message>
<source>Quadratic</source>
<translation>درجه دو</translation>
</message>
<message>
<source>Trend</source>
<translation>روند</translation>
</message>
<message>
<source>With no model given, each covariate counts only as far as the data support it. Off: each is an external drift, which can overfit with few stations.</source>
<translation>اگر مدلی داده نشود، اثر هر متغیر کمکی تا آنجا منظور می‌شود که داده‌ها تأیید کنند. خاموش: هر یک روند خارجی به شمار می‌آید، که با ایستگاه‌های کم ممکن است بیش‌برازش دهد.</translation>
</message>
<message>
<source>Weigh the covariates</source>
<translation>وزن‌دهی به متغیرهای کمکی</translation>
</message>
<message>
<source>With no model given, one value that the others make very unlikely, such as a slipped decimal, gets less weight, and a warning names it. Off: every value is trusted.</source>
<translation>اگر مدلی داده نشود، یک مقدار بسیار ناسازگار با بقیه، مانند ممیز جابه‌جاشده، وزن کمتری می‌گیرد و در هشدار نام برده می‌شود. خاموش: همه مقادیر درست فرض می‌شوند.</translation>
</message>
<message>
<source>Allow for a gross error</source>
<translation>در نظر گرفتن خطای فاحش</translation>
</message>
<message>
<source>Each sample's error variance, in the squared unit of the value, such as mean_var from Long-term means. Uncertain samples get less weight.</source>
<translation>واریانس خطای هر نمونه، با مجذور واحد مقدار؛ مانند mean_var در خروجی «میانگین‌های بلندمدت». نمونه‌های نامطمئن وزن کمتری می‌گیرند.</translation>
</message>
<message>
<source>Error variance field</source>
<translation>فیلد واریانس خطا</translation>
</message>
<message>
<source>{place}: a variance cannot be negative.</source>
<translation>{place}: واریانس نمی‌تواند منفی باشد.</translation>
</message>
<message>
<source>{count} gauge(s) (has|have) no error variance, and (was|were) given the largest one.</source>
<translation>{count} ایستگاه واریانس خطا ندارد و بزرگ‌ترین واریانس موجود برای آن در نظر گرفته شد.</translation>
</message>
<message>
<source>MODEL is the best single model, for use in another run. This run did not use it.</source>
<translation>خروجی MODEL بهترین مدل منفرد برای استفاده در اجراهای دیگر است و در این اجرا به کار نرفته است.</translation>
</message>
<message>
<source>No value is negative, but {estimates:,} estimate(s) and {limits:,} lower limit(s) are. Leave the model empty and averaging on, or use a transform.</source>
<translation>هیچ داده‌ای منفی نیست، اما {estimates:,} برآورد و {limits:,} حد پایین منفی است. مدل را خالی و میانگین‌گیری را روشن بگذارید، یا از تبدیل استفاده کنید.</translation>
</message>
<message>
<source>The value {value} of the station “{name}” may be a gross error: the other stations suggest {expected}, with a 95% interval from {low} to {high}.</source>
<translation>مقدار {value} در ایستگاه «{name}» ممکن است خطای فاحش باشد: برآورد آن از ایستگاه‌های دیگر {expected} با بازه اطمینان 95 درصد از {low} تا {high} است.</translation>
</message>
<message>
<source>The estimates give it {weight}% of its usual weight.</source>
<translation>وزن این مقدار در برآوردها به {weight} درصد وزن معمول کاهش یافت.</translation>
</message>
<message>
<source>The estimates ignore it.</source>
<translation>این مقدار در برآوردها به کار نرفت.</translation>
</message>
<message>
<source>Check it against its source.</source>
<translation>آن را با منبع داده تطبیق دهید.</translation>
</message>
<message>
<source>If that value is right, turn off {option}.</source>
<translation>اگر این مقدار درست است، {option} را خاموش کنید.</translation>
</message>
<message>
<source>In {count:,} cell(s) of {total:,}, “{name}” is outside its range at the stations.</source>
<translation>از {total:,} سلول، در {count:,} سلول مقدار «{name}» بیرون از دامنه آن در ایستگاه‌هاست.</translation>
</message>
<message>
<source>The output layer has the estimate and the 95% interval of each of the {count:,} targets.</source>
<translation>برآورد و بازه اطمینان 95 درصد هر یک از {count:,} محل در لایه خروجی آمده است.</translation>
</message>
<message>
<source>Without the doubtful value, the RMSE is {rmse}.</source>
<translation>بدون مقدار مشکوک، RMSE برابر {rmse} است.</translation>
</message>
<message>
<source>Variables</source>
<translation>متغیرها</translation>
</message>
<message>
<source>Model</source>
<translation>مدل</translation>
</message>
<message>
<source>The direct and cross models.</source>
<translation>مدل‌های مستقیم و متقابل.</translation>
</message>
<message>
<source>Each secondary variable has its own scale: {scales}.</source>
<translation>تبدیل هر متغیر ثانویه جداگانه انتخاب شده است: {scales}.</translation>
</message>
<message>
<source>The model over the sample variogram, on the scale above and after any trend.</source>
<translation>مدل و واریوگرام تجربی، با تبدیل یادشده و پس از حذف روند.</translation>
</message>
<message>
<source>The variogram of {name}.</source>
<translation>واریوگرام {name}.</translation>
</message>
<message>
<source>Kriging</source>
<translation>کریجینگ</translation>
</message>
<message>
<source>Kriging alone scores better, with an RMSE of {rmse}.</source>
<translation>کریجینگ بدون متغیر ثانویه دقیق‌تر است و RMSE آن {rmse} است.</translation>
</message>
<message>
<source>Use kriging, or measure the secondary variables at more places.</source>
<translation>از کریجینگ استفاده کنید، یا متغیرهای ثانویه را در نقاط بیشتری اندازه بگیرید.</translation>
</message>
<message>
<source>Each station that is left out keeps its value of {names}, as the targets have it too.</source>
<translation>در اعتبارسنجی، مقدار {names} در ایستگاه کنارگذاشته حفظ می‌شود، چون در محل‌های برآورد نیز معلوم است.</translation>
</message>
<message>
<source>Each station is left out with all its values. Cokriging does better than this where a secondary variable is known at the target itself.</source>
<translation>هر ایستگاه با همه مقادیرش کنار گذاشته می‌شود. جایی که متغیر ثانویه در خود هدف معلوم باشد، کوکریجینگ بهتر از این عمل می‌کند.</translation>
</message>
<message>
<source>Maps point samples, with contours, classes and the standard error of each estimate. The data decide how far a trend and any covariates count. Polygon targets get their mean, such as the rainfall over a basin.</source>
<translation>از نمونه‌های نقطه‌ای نقشه می‌سازد، همراه با خطوط هم‌تراز، طبقات و خطای استاندارد هر برآورد. اثر روند و متغیرهای کمکی را خود داده‌ها تعیین می‌کنند. برای محل‌های چندضلعی میانگین محاسبه می‌شود، مانند بارش یک حوضه.</translation>
</message>
<message>
<source>The probability raster needs {parameter}.</source>
<translation>برای ساختن رستر احتمال، {parameter} لازم است.</translation>
</message>
<message>
<source>{parameter} takes at most {limit} values.</source>
<translation>{parameter} حداکثر {limit} مقدار می‌پذیرد.</translation>
</message>
<message>
<source>{what}: lower 95% limit</source>
<translation>{what}: حد پایین 95 درصد</translation>
</message>
<message>
<source>{what}: upper 95% limit</source>
<translation>{what}: حد بالای 95 درصد</translation>
</message>
<message>
<source>Chance that {event}</source>
<translation>احتمال {event}</translation>
</message>
<message>
<source>Contours: {what}</source>
<translation>خطوط هم‌تراز: {what}</translation>
</message>
<message>
<source>Classes: {what}</source>
<translation>طبقات: {what}</translation>
</message>
<message>
<source>{what}: comparison of methods</source>
<translation>{what}: مقایسه روش‌ها</translation>
</message>
<message>
<source>The map covers these polygons. Unset: the box of the samples.</source>
<translation>نقشه این چندضلعی‌ها را می‌پوشاند. اگر خالی بماند: مستطیل دربرگیرنده نمونه‌ها.</translation>
</message>
<message>
<source>Points get an estimate each; polygons get their mean, with its variance.</source>
<translation>برای هر نقطه مقدار همان نقطه، و برای هر چندضلعی میانگین سطحی و واریانس آن برآورد می‌شود.</translation>
</message>
<message>
<source>Targets</source>
<translation>محل‌های برآورد</translation>
</message>
<message>
<source>Rasters that may explain the values, such as a DEM.</source>
<translation>رسترهایی که ممکن است تغییرات مقدار را توضیح دهند، مانند DEM.</translation>
</message>
<message>
<source>Covariate rasters</source>
<translation>رسترهای کمکی</translation>
</message>
<message>
<source>Fields that may explain the values. The targets must have them too.</source>
<translation>فیلدهایی که ممکن است تغییرات مقدار را توضیح دهند. محل‌های برآورد هم باید آن‌ها را داشته باشند.</translation>
</message>
<message>
<source>For the report: the unit of each covariate raster, and then of each field, such as m; km. A raster that states its own unit keeps it.</source>
<translation>برای گزارش: واحد هر رستر کمکی و سپس واحد هر فیلد، مانند m; km. اگر واحد در خود رستر ثبت شده باشد، همان به کار می‌رود.</translation>
</message>
<message>
<source>Units of the covariates</source>
<translation>واحد متغیرهای کمکی</translation>
</message>
<message>
<source>Where a covariate raster has no value, estimate without it. If it leaves out stations and shows no effect, it is not used. Off: such places stay empty.</source>
<translation>هر جا رستر کمکی مقدار ندارد، برآورد بدون آن انجام می‌شود. رستری که برخی ایستگاه‌ها را نمی‌پوشاند و اثری هم نشان نمی‌دهد کنار گذاشته می‌شود. خاموش: این محل‌ها خالی می‌مانند.</translation>
</message>
<message>
<source>Fill the gaps of covariate rasters</source>
<translation>برآورد در نواحی فاقد رستر کمکی</translation>
</message>
<message>
<source>Known mean</source>
<translation>میانگین معلوم</translation>
</message>
<message>
<source>Gives simple kriging. With a transform, it is the mean of the transformed values.</source>
<translation>کریجینگ ساده را به کار می‌گیرد. اگر تبدیلی هست، میانگین مقادیر تبدیل‌شده را بدهید.</translation>
</message>
<message>
<source>Samples beyond it are not used. Unset: no limit.</source>
<translation>نمونه‌های دورتر از آن به کار نمی‌روند. اگر خالی بماند: بدون محدودیت.</translation>
</message>
<message>
<source>Search radius (m)</source>
<translation>شعاع جست‌وجو (m)</translation>
</message>
<message>
<source>The values of the contours, the limits of the classes and the steps of the legend, such as 100; 200; 400. Unset: round ones that suit the map.</source>
<translation>مقادیر خطوط هم‌تراز، حدود طبقات و پله‌های راهنما، مانند 100; 200; 400. اگر خالی بماند، اعداد گرد مناسب انتخاب می‌شود.</translation>
</message>
<message>
<source>Contour levels</source>
<translation>مقادیر خطوط هم‌تراز</translation>
</message>
<message>
<source>Gives the chance of being beyond this value, at each cell and target.</source>
<translation>احتمال عبور از این مقدار در هر سلول و هر محل برآورد محاسبه می‌شود.</translation>
</message>
<message>
<source>Threshold</source>
<translation>آستانه</translation>
</message>
<message>
<source>The risk is to be</source>
<translation>سمت نامطلوب آستانه</translation>
</message>
<message>
<source>Which side of the threshold is the bad one.</source>
<translation>کدام سوی آستانه نامطلوب است.</translation>
</message>
<message>
<source>At or below the threshold</source>
<translation>کمتر از آستانه یا برابر آن</translation>
</message>
<message>
<source>Above the threshold</source>
<translation>بیشتر از آستانه</translation>
</message>
<message>
<source>What the legend calls the lines, such as Isohyets.</source>
<translation>نام خطوط در راهنمای نقشه، مانند خطوط هم‌باران.</translation>
</message>
<message>
<source>Name of the contours</source>
<translation>نام خطوط هم‌تراز</translation>
</message>
<message>
<source>What titles and legends call the values, such as Annual rainfall.</source>
<translation>نامی که در عنوان‌ها و راهنما می‌آید، مانند «بارش سالانه».</translation>
</message>
<message>
<source>Name of the variable</source>
<translation>نام متغیر</translation>
</message>
<message>
<source>The samples that were used, with any doubtful one marked.</source>
<translation>نمونه‌های به‌کاررفته؛ نمونه مشکوک، اگر باشد، مشخص می‌شود.</translation>
</message>
<message>
<source>Estimate and variance</source>
<translation>برآورد و واریانس</translation>
</message>
<message>
<source>Band 1 is the estimate, and band 2 its variance.</source>
<translation>باند 1 برآورد و باند 2 واریانس آن است.</translation>
</message>
<message>
<source>The square root of the variance, in the unit of the values.</source>
<translation>جذر واریانس، با همان واحد مقادیر.</translation>
</message>
<message>
<source>Standard error</source>
<translation>خطای استاندارد</translation>
</message>
<message>
<source>One end of each cell's 95% interval.</source>
<translation>یکی از دو حد بازه اطمینان 95 درصد در هر سلول.</translation>
</message>
<message>
<source>The chance of being beyond the threshold. Made when one is given.</source>
<translation>احتمال عبور از آستانه. تنها وقتی آستانه داده شود ساخته می‌شود.</translation>
</message>
<message>
<source>Probability</source>
<translation>احتمال</translation>
</message>
<message>
<source>Lines of equal value, such as isohyets, with their level.</source>
<translation>خطوط هم‌مقدار، مانند خطوط هم‌باران، همراه با مقدار هر خط.</translation>
</message>
<message>
<source>Contours</source>
<translation>خطوط هم‌تراز</translation>
</message>
<message>
<source>The area between each two contours, with its limits and its size in km².</source>
<translation>پهنه میان هر دو خط هم‌تراز، با حدود و مساحت آن (km²).</translation>
</message>
<message>
<source>Classes</source>
<translation>طبقات</translation>
</message>
<message>
<source>This run's leave-one-out errors beside those of inverse distance, Thiessen polygons, a thin-plate spline and ordinary kriging with one model.</source>
<translation>خطاهای اعتبارسنجی متقابل این اجرا، در کنار روش‌های عکس فاصله، چندضلعی‌های تیسن، اسپلاین صفحه نازک و کریجینگ معمولی با یک مدل.</translation>
</message>
<message>
<source>Comparison of methods</source>
<translation>مقایسه روش‌ها</translation>
</message>
<message>
<source>Cokriging (this run)</source>
<translation>کوکریجینگ (این اجرا)</translation>
</message>
<message>
<source>Kriging (this run)</source>
<translation>کریجینگ (این اجرا)</translation>
</message>
<message>
<source>Ordinary kriging, one model</source>
<translation>کریجینگ معمولی، با یک مدل</translation>
</message>
<message>
<source>Thin-plate spline</source>
<translation>اسپلاین صفحه نازک</translation>
</message>
<message>
<source>Inverse distance</source>
<translation>عکس فاصله</translation>
</message>
<message>
<source>Thiessen polygons</source>
<translation>چندضلعی‌های تیسن</translation>
</message>
<message>
<source>cokriging</source>
<translation>کوکریجینگ</translation>
</message>
<message>
<source>kriging</source>
<translation>کریجینگ</translation>
</message>
<message>
<source>The values at the stations.</source>
<translation>مقادیر ایستگاه‌ها.</translation>
</message>
<message>
<source>The estimate for each target.</source>
<translation>مقدار برآوردشده در هر محل.</translation>
</message>
<message>
<source>No boundary was given, so the map and its areas are of a rectangle.</source>
<translation>چون مرزی داده نشده است، نقشه و مساحت‌ها مربوط به یک محدوده مستطیلی‌اند.</translation>
</message>
<message>
<source>The mean over the {area} mapped is {mean}, with a standard error of {error}.</source>
<translation>میانگین در کل محدوده نقشه به مساحت {area} برابر {mean} و خطای استاندارد آن {error} است.</translation>
</message>
<message>
<source>The mean over the {area} mapped is {mean}.</source>
<translation>میانگین در کل محدوده، به مساحت {area}، برابر {mean} است.</translation>
</message>
<message>
<source>These scores hold for the targets, where a secondary variable is known. Elsewhere on the map the errors are larger.</source>
<translation>این معیارها برای محل‌های برآورد معتبر است که متغیر ثانویه در آن‌ها معلوم است. خطا در بقیه نقشه بیشتر است.</translation>
</message>
<message>
<source>About {share:.0f}% of the map is over {distance} from any station, which is further than these scores test: go by the standard error there.</source>
<translation>حدود {share:.0f} درصد نقشه بیش از {distance} از نزدیک‌ترین ایستگاه فاصله دارد و اعتبارسنجی متقابل چنین فاصله‌ای را نمی‌آزماید؛ در این نواحی خطای استاندارد را ملاک قرار دهید.</translation>
</message>
<message>
<source>{what}, with its contours. The cells are {size} wide.</source>
<translation>{what} و خطوط هم‌تراز آن. اندازه سلول‌ها {size} است.</translation>
</message>
<message>
<source>The area in each class of the map.</source>
<translation>مساحت هر طبقه از نقشه.</translation>
</message>
<message>
<source>Class</source>
<translation>طبقه</translation>
</message>
<message>
<source>Share of the area (%)</source>
<translation>سهم از مساحت (%)</translation>
</message>
<message>
<source>It is expected that {event} in {share:.0f}% of the area.</source>
<translation>انتظار می‌رود شرط {event} در {share:.0f} درصد از مساحت برقرار باشد.</translation>
</message>
<message>
<source>The chance that {event}, in each cell.</source>
<translation>احتمال {event} در هر سلول.</translation>
</message>
<message>
<source>The standard error of the estimates. They are least sure where it is dark.</source>
<translation>خطای استاندارد برآوردها. عدم قطعیت در نواحی تیره بیشتر است.</translation>
</message>
<message>
<source>Of the methods compared, this run has the lowest RMSE, {own}. The next is “{name}”, with {rival}.</source>
<translation>در میان روش‌های مقایسه‌شده، این اجرا با {own} کمترین RMSE را دارد و پس از آن «{name}» با {rival} قرار می‌گیرد.</translation>
</message>
<message>
<source>Of the methods compared, “{name}” has the lowest RMSE: {rival}, against {own} for this run. Other stations could change their order.</source>
<translation>در میان روش‌های مقایسه‌شده، «{name}» کمترین RMSE را دارد: {rival} در برابر {own} برای این اجرا. با ایستگاه‌های دیگر ممکن است این ترتیب عوض شود.</translation>
</message>
<message>
<source>The errors of each method at stations that were left out in turn.</source>
<translation>خطای هر روش در اعتبارسنجی متقابل.</translation>
</message>
<message>
<source>The doubtful value counts for every method.</source>
<translation>مقدار مشکوک در ارزیابی همه روش‌ها منظور شده است.</translation>
</message>
<message>
<source>A random {count:,} stations were scored.</source>
<translation>خطاها برای {count:,} ایستگاه تصادفی محاسبه شد.</translation>
</message>
<message>
<source>Mean absolute error</source>
<translation>میانگین قدرمطلق خطا</translation>
</message>
<message>
<source>Mean error</source>
<translation>میانگین خطا</translation>
</message>
<message>
<source>the coordinates</source>
<translation>مختصات</translation>
</message>
<message>
<source>{what} was estimated from {count} stations by cokriging with {others}, under a linear model of coregionalisation ({source}).</source>
<translation>{what} از {count} ایستگاه با کوکریجینگ و به کمک {others}، با مدل خطی هم‌ناحیه‌ای برآورد شد ({source}).</translation>
</message>
<message>
<source>{what} was estimated from {count} stations by kriging ({source}).</source>
<translation>{what} از {count} ایستگاه با کریجینگ برآورد شد ({source}).</translation>
</message>
<message>
<source>A linear trend counted only as far as the data supported it.</source>
<translation>روند خطی به همان اندازه‌ای منظور شد که داده‌ها آن را تأیید می‌کنند.</translation>
</message>
<message>
<source>The mean was given as {mean:g}.</source>
<translation>میانگین برابر {mean:g} داده شده بود.</translation>
</message>
<message>
<source>The mean was an unknown constant.</source>
<translation>میانگین، ثابت ولی نامعلوم فرض شد.</translation>
</message>
<message>
<source>Each station's own error variance was allowed for.</source>
<translation>واریانس خطای هر ایستگاه در نظر گرفته شد.</translation>
</message>
<message>
<source>For comparison, the untransformed values were also estimated with no covariate: by ordinary kriging with the single best variogram, an exact thin-plate spline, inverse distance weighting with the power 2, and the nearest station.</source>
<translation>برای مقایسه، مقادیر بدون تبدیل و بدون متغیر کمکی با این روش‌ها نیز برآورد شد: کریجینگ معمولی با بهترین واریوگرام، اسپلاین صفحه نازک دقیق، وزن‌دهی عکس فاصله با توان 2 و نزدیک‌ترین ایستگاه.</translation>
</message>
<message>
<source>Fields of the input layer that go with the value, in any unit. They are read from the secondary layer if that is given with no fields of its own.</source>
<translation>فیلدهایی از لایه ورودی که با مقدار همبسته‌اند، با هر واحدی. اگر لایه ثانویه بدون فیلدهای خودش داده شود، از آن لایه خوانده می‌شوند.</translation>
</message>
<message>
<source>For secondary variables that were measured at other places.</source>
<translation>برای متغیرهای ثانویه‌ای که در نقاط دیگری اندازه‌گیری شده‌اند.</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>فیلدهای ثانویه</translation>
</message>
<message>
<source>Secondary layer</source>
<translation>لایه ثانویه</translation>
</message>
<message>
<source>Fields of the secondary layer</source>
<translation>فیلدهای لایه ثانویه</translation>
</message>
<message>
<source>Its variables that go with the value. Choose the secondary layer first.</source>
<translation>متغیرهایی از آن که با مقدار همبسته‌اند. نخست لایه ثانویه را انتخاب کنید.</translation>
</message>
<message>
<source>Secondary variograms</source>
<translation>واریوگرام‌های ثانویه</translation>
</message>
<message>
<source>One for each secondary field, in its own unit, separated by “;”. Empty: fitted.</source>
<translation>برای هر فیلد ثانویه یکی، به واحد همان فیلد، جداشده با «;». اگر خالی بماند: برازش خودکار.</translation>
</message>
<message>
<source>Cross-variograms</source>
<translation>واریوگرام‌های متقابل</translation>
</message>
<message>
<source>The value with each secondary field, then the secondary fields with each other, separated by “;”. Empty: fitted.</source>
<translation>متغیر اصلی با هر فیلد ثانویه، سپس فیلدهای ثانویه با یکدیگر، جداشده با «;». اگر خالی بماند: برازش خودکار.</translation>
</message>
<message>
<source>Allow an invalid model</source>
<translation>پذیرفتن مدل نامعتبر</translation>
</message>
<message>
<source>Only to reproduce published work: the variances then mean nothing.</source>
<translation>فقط برای بازتولید کارهای منتشرشده: در این حالت واریانس‌ها بی‌معنا هستند.</translation>
</message>
<message>
<source>Secondary variograms used</source>
<translation>واریوگرام‌های ثانویه به‌کاررفته</translation>
</message>
<message>
<source>Cross-variograms used</source>
<translation>واریوگرام‌های متقابل به‌کاررفته</translation>
</message>
<message>
<source>“{field}” only repeats the value, and was left out.</source>
<translation>«{field}» فقط تکرار همان مقدار است و کنار گذاشته شد.</translation>
</message>
<message>
<source>They were used as you asked. Do not trust the variances.</source>
<translation>به خواست شما به کار رفتند. به واریانس‌ها اعتماد نکنید.</translation>
</message>
<message>
<source>Typed cokriging models need the variogram, one secondary variogram for each of the {count} secondary field(s), and the cross-variograms. Or leave the last two empty to have them fitted.</source>
<translation>مدل‌های دستی کوکریجینگ به واریوگرام، یک واریوگرام ثانویه برای هر یک از {count} فیلد ثانویه، و واریوگرام‌های متقابل نیاز دارند. یا دو مورد آخر را خالی بگذارید تا برازش شوند.</translation>
</message>
<message>
<source>Kariz</source>
<translation>کاریز</translation>
</message>
<message>
<source>Flow indices</source>
<translation>شاخص‌های جریان</translation>
</message>
<message>
<source>From daily or hourly flows, one row for each gauge: the mean flow, Q95, Q355, the mean annual 7-day minimum (Q7), 7Q10 and the mean annual maximum. Each has a sampling variance that Top-Kriging can take as its error field.</source>
<translation>از دبی روزانه یا ساعتی، برای هر ایستگاه یک سطر می‌سازد: دبی میانگین، Q95، Q355، میانگین حداقل 7 روزه سالانه (Q7)، ⁦7Q10⁩ و میانگین حداکثر سالانه. واریانس نمونه‌گیری هر شاخص را می‌توان به‌عنوان فیلد خطا به کریجینگ توپولوژیکی داد.</translation>
</message>
<message>
<source>It starts on the first day of this month.</source>
<translation>سال آبی از روز نخست این ماه آغاز می‌شود.</translation>
</message>
<message>
<source>If given, the indices are joined to this layer, ready for Top-Kriging.</source>
<translation>اگر داده شود، شاخص‌ها به این لایه پیوند می‌خورند و برای کریجینگ توپولوژیکی آماده‌اند.</translation>
</message>
<message>
<source>The gauges' ids, as the series has them. Unset: it is found.</source>
<translation>شناسه ایستگاه‌ها، همان‌گونه که در سری آمده است. اگر خالی بماند، خودکار پیدا می‌شود.</translation>
</message>
<message>
<source>More duration quantiles</source>
<translation>چندک‌های دیگر تداوم جریان</translation>
</message>
<message>
<source>Percentages of the time that a flow is exceeded, such as 10; 50.</source>
<translation>درصد زمانی که جریان از آن مقدار بیشتر است، مانند ⁦10; 50⁩.</translation>
</message>
<message>
<source>With fewer years an index is empty. 7Q10 always needs 10.</source>
<translation>با سال‌های کمتر، شاخص خالی می‌ماند. 7Q10 همیشه 10 سال می‌خواهد.</translation>
</message>
<message>
<source>Unset: each gauge's wettest season, so that no drought is cut in two; or the water year, if the record is too short for that.</source>
<translation>اگر خالی بماند: پرآب‌ترین فصل هر ایستگاه، تا هیچ دوره خشکی دو نیم نشود؛ و اگر دوره آماری برای این کار کوتاه باشد، سال آبی.</translation>
</message>
<message>
<source>The low-flow year starts in</source>
<translation>ماه آغاز سال جریان کم</translation>
</message>
<message>
<source>Each index, with its variance in a field ending in _var.</source>
<translation>هر شاخص، همراه با واریانس آن در فیلدی با پسوند ⁦_var⁩.</translation>
</message>
<message>
<source>{count} gauge(s) (has|have) 9 full low-flow years, and 7Q10 needs 10: {names}. {helped} would have 10 with another start [LOW_FLOW_YEAR]: {months}.</source>
<translation>{count} ایستگاه 9 سال کامل جریان کم دارد و 7Q10 به 10 سال نیاز دارد: {names}. {helped} ایستگاه با ماه آغاز دیگری [LOW_FLOW_YEAR] به 10 سال می‌رسد: {months}.</translation>
</message>
<message>
<source>Duration quantiles are percentages between 0 and 100.</source>
<translation>چندک‌های تداوم جریان باید درصدهایی میان 0 و 100 باشند.</translation>
</message>
<message>
<source>The series is {step}, so only the mean flow can be given. The other indices need daily flows, and are empty.</source>
<translation>سری {step} است و تنها دبی میانگین از آن به دست می‌آید. شاخص‌های دیگر دبی روزانه می‌خواهند و خالی مانده‌اند.</translation>
</message>
<message>
<source>sampling variances</source>
<translation>واریانس‌های نمونه‌گیری</translation>
</message>
<message>
<source>Part of the year is seldom or never read, so these would be biased, and are empty: {indices}.</source>
<translation>بخشی از سال آمار ندارد یا آمار آن اندک است؛ این شاخص‌ها اریب می‌شدند و خالی مانده‌اند: {indices}.</translation>
</message>
<message>
<source>The record is too short to give {indices}.</source>
<translation>دوره آماری برای محاسبه {indices} کوتاه است.</translation>
</message>
<message>
<source>These are the run’s own files, and were not read: {names}.</source>
<translation>این فایل‌ها مربوط به خود همین اجرا هستند و خوانده نشدند: {names}.</translation>
</message>
<message>
<source>“{name}” holds no table. Files must end in one of: {endings}.</source>
<translation>در «{name}» جدولی نیست. پسوند فایل‌ها باید یکی از این‌ها باشد: {endings}.</translation>
</message>
<message>
<source>These files are no tables, and were not read: {names}.</source>
<translation>این فایل‌ها جدول نیستند و خوانده نشدند: {names}.</translation>
</message>
<message>
<source>“{file}” was not read. {cause}</source>
<translation>«{file}» خوانده نشد. {cause}</translation>
</message>
<message>
<source>The zip “{name}” cannot be read: {cause}</source>
<translation>فایل فشرده «{name}» خوانده نمی‌شود: {cause}</translation>
</message>
<message>
<source>The zip “{name}” has several files named “{file}”. Pack them again, or give their folder.</source>
<translation>فایل فشرده «{name}» چند فایل به نام «{file}» دارد. آن‌ها را دوباره فشرده کنید یا پوشه‌شان را بدهید.</translation>
</message>
<message>
<source>There are {count:,} files, and the limit is {limit:,}.</source>
<translation>{count:,} فایل وجود دارد و حداکثر مجاز {limit:,} است.</translation>
</message>
<message>
<source>Import records</source>
<translation>وارد کردن آمار</translation>
</message>
<message>
<source>Turns agencies' files, a folder, a zip or a workbook into one tidy series that every other tool takes. Its report shows which station has data when, and flags doubtful records. It never alters a value.</source>
<translation>فایل‌های سازمان‌ها، پوشه، فایل فشرده یا فایل Excel را به یک سری مرتب تبدیل می‌کند که همه ابزارهای دیگر می‌پذیرند. گزارش آن دوره آماری هر ایستگاه را نشان می‌دهد و آمار مشکوک را علامت می‌زند. هیچ مقداری تغییر نمی‌کند.</translation>
</message>
<message>
<source>Text files, workbooks or zips, with one station each or many.</source>
<translation>فایل متنی، Excel یا فشرده، هر کدام با یک یا چند ایستگاه.</translation>
</message>
<message>
<source>Files</source>
<translation>فایل‌ها</translation>
</message>
<message>
<source>All the tables in it and in its subfolders are read. It may be a zip.</source>
<translation>همه جدول‌های آن و زیرپوشه‌هایش خوانده می‌شود. می‌تواند فایل فشرده باشد.</translation>
</message>
<message>
<source>The records are matched to these, and take their ids.</source>
<translation>آمار با این ایستگاه‌ها تطبیق داده می‌شود و شناسه آن‌ها را می‌گیرد.</translation>
</message>
<message>
<source>Unset: the field that matches the most records.</source>
<translation>اگر خالی بماند: فیلدی که با بیشترین آمار تطبیق دارد.</translation>
</message>
<message>
<source>As in the files</source>
<translation>مانند فایل‌ها</translation>
</message>
<message>
<source>Days</source>
<translation>روز</translation>
</message>
<message>
<source>Months</source>
<translation>ماه</translation>
</message>
<message>
<source>Water years</source>
<translation>سال آبی</translation>
</message>
<message>
<source>Time step</source>
<translation>گام زمانی</translation>
</message>
<message>
<source>Records are gathered into these.</source>
<translation>آمار در این دوره‌ها تجمیع می‌شود.</translation>
</message>
<message>
<source>The mean suits flows, and the sum suits rainfall.</source>
<translation>میانگین برای دبی مناسب است و مجموع برای بارش.</translation>
</message>
<message>
<source>Gather by</source>
<translation>روش تجمیع</translation>
</message>
<message>
<source>Mean</source>
<translation>میانگین</translation>
</message>
<message>
<source>Sum</source>
<translation>مجموع</translation>
</message>
<message>
<source>A row for each value: station, date, value and, if it is known, unit.</source>
<translation>برای هر مقدار یک سطر: ایستگاه، تاریخ، مقدار و، اگر معلوم باشد، واحد.</translation>
</message>
<message>
<source>Stations with their records</source>
<translation>ایستگاه‌ها با خلاصه آمار</translation>
</message>
<message>
<source>Each station with the span and the mean of its record, and any flags.</source>
<translation>هر ایستگاه با دوره و میانگین آمار خود و موارد مشکوک.</translation>
</message>
<message>
<source>Records</source>
<translation>آمار</translation>
</message>
<message>
<source>A period with more missing is left empty. Unset: 10 for a mean and 0 for a sum. A sum with gaps is scaled up to the whole period.</source>
<translation>دوره‌ای که خلأ بیشتری دارد خالی می‌ماند. اگر خالی بماند: 10 برای میانگین و 0 برای مجموع. مجموع دارای خلأ به کل دوره تعمیم داده می‌شود.</translation>
</message>
<message>
<source>Gaps allowed in a period (%)</source>
<translation>خلأ مجاز در هر دوره (%)</translation>
</message>
<message>
<source>The name of that column in the files. Unset: it is found.</source>
<translation>نام آن ستون در فایل‌ها. اگر خالی بماند، خودکار پیدا می‌شود.</translation>
</message>
<message>
<source>Choose some files, or a folder.</source>
<translation>چند فایل یا یک پوشه انتخاب کنید.</translation>
</message>
<message>
<source>The values were kept at the time step of the files.</source>
<translation>مقادیر با گام زمانی فایل‌ها باقی ماند.</translation>
</message>
<message>
<source>No period has enough values. Choose a shorter step, or raise {parameter}.</source>
<translation>هیچ دوره‌ای داده کافی ندارد. گام کوتاه‌تری انتخاب کنید یا {parameter} را افزایش دهید.</translation>
</message>
<message>
<source>The values were gathered into {step} values by: {how}. A period with more than {percent:g}% of its values missing was left empty.</source>
<translation>مقادیر با روش {how} به مقادیر {step} تجمیع شد. دوره‌ای که بیش از {percent:g} درصد خلأ داشت خالی ماند.</translation>
</message>
<message>
<source>{what}: mean at each station</source>
<translation>{what}: میانگین هر ایستگاه</translation>
</message>
<message>
<source>No station has a complete year in the records, which run from {first} to {last}. Check the start of the water year, or raise {parameter}.</source>
<translation>در آمار موجود، از {first} تا {last}، هیچ ایستگاهی سال کامل ندارد. آغاز سال آبی را بررسی کنید یا {parameter} را افزایش دهید.</translation>
</message>
<message>
<source>The means are depths for one step of the series, not for a year. For annual rainfall, set {parameter} to Sum.</source>
<translation>میانگین‌ها ارتفاع بارش در یک گام زمانی‌اند، نه در یک سال. برای بارش سالانه، {parameter} را روی «مجموع» بگذارید.</translation>
</message>
<message>
<source>Give {series}, or choose the stations' own yearly values in {fields}.</source>
<translation>{series} را بدهید، یا مقادیر سالانه خود ایستگاه‌ها را در {fields} انتخاب کنید.</translation>
</message>
<message>
<source>{place}: each year field needs a year of its own in its name, like P1991.</source>
<translation>{place}: نام هر فیلد سالانه باید سالی یکتا داشته باشد، مانند P1991.</translation>
</message>
<message>
<source>The yearly values are in the fields {first} to {last}.</source>
<translation>مقادیر سالانه از فیلدهای {first} تا {last} خوانده شد.</translation>
</message>
<message>
<source>Years whose “{field}” is under 12 were taken as incomplete.</source>
<translation>سال‌هایی که «{field}» آن‌ها کمتر از 12 است ناقص به شمار آمد.</translation>
</message>
<message>
<source>No station has a complete year from {first} to {last}. The records run from {start} to {end}.</source>
<translation>از {first} تا {last} هیچ ایستگاهی سال کامل ندارد. آمار موجود از {start} تا {end} است.</translation>
</message>
<message>
<source>{count} year(s) of the period (is|are) complete at no station, and (was|were) left out: {years}.</source>
<translation>{count} سال از دوره در هیچ ایستگاهی کامل نیست و کنار گذاشته شد: {years}.</translation>
</message>
<message>
<source>The means of {count} station(s) over {years} year(s) run from {low} to {high}.</source>
<translation>میانگین {years} ساله در {count} ایستگاه از {low} تا {high} است.</translation>
</message>
<message>
<source>The mean at each station.</source>
<translation>میانگین هر ایستگاه.</translation>
</message>
<message>
<source>The number of stations with each year complete.</source>
<translation>شمار ایستگاه‌های دارای آمار کامل در هر سال.</translation>
</message>
<message>
<source>Each complete year's total was taken at each station.</source>
<translation>در هر ایستگاه، مجموع هر سال کامل محاسبه شد.</translation>
</message>
<message>
<source>Each complete year's mean was taken at each station.</source>
<translation>در هر ایستگاه، میانگین هر سال کامل محاسبه شد.</translation>
</message>
<message>
<source>Missing years were estimated by kriging that year's departures from the mean at up to 30 neighbouring stations.</source>
<translation>سال‌های فاقد آمار با کریجینگ انحراف از میانگین همان سال در حداکثر 30 ایستگاه مجاور بازسازی شد.</translation>
</message>
<message>
<source>The standard error of a station's mean allows for any missing years and for its own scatter, but not for the period being wetter or drier than a longer one.</source>
<translation>خطای استاندارد میانگین هر ایستگاه، سال‌های فاقد آمار و پراکندگی خود ایستگاه را در بر می‌گیرد، ولی تر یا خشک بودن کل دوره نسبت به دوره‌ای بلندتر را نه.</translation>
</message>
<message>
<source>Every station has all of those years.</source>
<translation>آمار همه ایستگاه‌ها در این سال‌ها کامل است.</translation>
</message>
<message>
<source>The neighbours filled the missing years of {count} station(s). The largest change is at {name}, from {plain} to {adjusted}.</source>
<translation>سال‌های فاقد آمار {count} ایستگاه به کمک ایستگاه‌های مجاور بازسازی شد. بیشترین تغییر در {name} است: از {plain} به {adjusted}.</translation>
</message>
<message>
<source>Each station's mean, adjusted to the common period and as it stands.</source>
<translation>میانگین هر ایستگاه، پس از تطویل به دوره مشترک و پیش از آن.</translation>
</message>
<message>
<source>The layer of stations has the mean of each.</source>
<translation>میانگین هر ایستگاه در لایه ایستگاه‌ها آمده است.</translation>
</message>
<message>
<source>The stations whose mean was adjusted most.</source>
<translation>ایستگاه‌هایی که میانگین آن‌ها بیش از همه اصلاح شد.</translation>
</message>
<message>
<source>A station's own years include any outside the period.</source>
<translation>سال‌های آماری هر ایستگاه، سال‌های بیرون از دوره مشترک را هم شامل می‌شود.</translation>
</message>
<message>
<source>Mean over the period</source>
<translation>میانگین دوره</translation>
</message>
<message>
<source>Mean of its own years</source>
<translation>میانگین سال‌های موجود</translation>
</message>
<message>
<source>Station</source>
<translation>ایستگاه</translation>
</message>
<message>
<source>Complete years</source>
<translation>سال‌های کامل</translation>
</message>
<message>
<source>The common period</source>
<translation>دوره مشترک آماری</translation>
</message>
<message>
<source>Other years</source>
<translation>سال‌های دیگر</translation>
</message>
<message>
<source>Year</source>
<translation>سال</translation>
</message>
<message>
<source>Long-term means</source>
<translation>میانگین‌های بلندمدت</translation>
</message>
<message>
<source>Each station's mean annual total or long-term mean, from its complete years. A short record is adjusted to the common period by its neighbours. Kriging takes the result, with mean_var as its error field.</source>
<translation>میانگین مجموع سالانه یا میانگین بلندمدت هر ایستگاه را از سال‌های کامل آن به دست می‌دهد. آمار کوتاه به کمک ایستگاه‌های مجاور به دوره مشترک آماری تطویل می‌شود. نتیجه را می‌توان با فیلد خطای mean_var به کریجینگ داد.</translation>
</message>
<message>
<source>A point for each station.</source>
<translation>یک نقطه برای هر ایستگاه.</translation>
</message>
<message>
<source>In place of a series: the stations' own fields, one for each year. Unset: fields named like P1991 are found.</source>
<translation>به‌جای سری: فیلدهای خود لایه ایستگاه‌ها، یکی برای هر سال. اگر خالی بماند، فیلدهایی با نامی مانند P1991 خودکار پیدا می‌شوند.</translation>
</message>
<message>
<source>Year fields</source>
<translation>فیلدهای سال‌ها</translation>
</message>
<message>
<source>How a year's value is made. The mean suits flows, and the sum rainfall.</source>
<translation>روش محاسبه مقدار هر سال. میانگین برای دبی و مجموع برای بارش مناسب است.</translation>
</message>
<message>
<source>The stations with mean, its error variance mean_var, the number of complete years n_years, and the unadjusted mean_raw.</source>
<translation>ایستگاه‌ها با میانگین (mean)، واریانس خطای آن (mean_var)، شمار سال‌های کامل (n_years) و میانگین پیش از تطویل (mean_raw).</translation>
</message>
<message>
<source>Name of the variable, with its period</source>
<translation>نام متغیر، همراه با دوره آماری</translation>
</message>
<message>
<source>Mean annual total</source>
<translation>میانگین مجموع سالانه</translation>
</message>
<message>
<source>Long-term mean</source>
<translation>میانگین بلندمدت</translation>
</message>
<message>
<source>{what}, {first} to {last}</source>
<translation>{what}، {first} تا {last}</translation>
</message>
<message>
<source>{what} at the stations</source>
<translation>{what} در ایستگاه‌ها</translation>
</message>
<message>
<source>{count} station(s) (has|have) no complete year, and so no mean: {names}.</source>
<translation>{count} ایستگاه هیچ سال کاملی ندارد و میانگین آن محاسبه نشد: {names}.</translation>
</message>
<message>
<source>In the calendar of the dates; a water year goes by the year in which it starts. Unset: the period spans the years with at least a quarter of the stations.</source>
<translation>به تقویم خود داده‌ها؛ برای سال آبی، سال شروع آن را بنویسید. اگر خالی بماند، دوره شامل سال‌هایی است که دست‌کم یک‌چهارم ایستگاه‌ها آمار دارند.</translation>
</message>
<message>
<source>First year of the period</source>
<translation>سال آغاز دوره</translation>
</message>
<message>
<source>Last year of the period</source>
<translation>سال پایان دوره</translation>
</message>
<message>
<source>{count} station(s) (has|have) {values:,} {step} value(s), from {first} to {last}.</source>
<translation>{count} ایستگاه از {first} تا {last} روی هم {values:,} مقدار {step} دارد.</translation>
</message>
<message>
<source>The mean of each station's record.</source>
<translation>میانگین آمار هر ایستگاه.</translation>
</message>
<message>
<source>The record of each station.</source>
<translation>آمار هر ایستگاه.</translation>
</message>
<message>
<source>Count</source>
<translation>تعداد</translation>
</message>
<message>
<source>First</source>
<translation>آغاز</translation>
</message>
<message>
<source>Last</source>
<translation>پایان</translation>
</message>
<message>
<source>Gaps (%)</source>
<translation>خلأ آماری (%)</translation>
</message>
<message>
<source>Each record was screened for flat stretches, outliers and negative values, and for a break in its ratio to the gauges most like it, by a standardised form of Pettitt’s statistic ({source}). No value was altered.</source>
<translation>در آمار هر ایستگاه مقادیر ثابت پیاپی، داده‌های پرت و مقادیر منفی جست‌وجو شد. همگنی آمار نسبت به شبیه‌ترین ایستگاه‌ها با شکل استانداردشده آماره پتیت ({source}) آزمون شد. هیچ مقداری تغییر نکرد.</translation>
</message>
<message>
<source>{count} record(s) (lacks|lack) more than a tenth of (its|their) values: {names}.</source>
<translation>در {count} ایستگاه، خلأ آماری بیش از یک‌دهم دوره است: {names}.</translation>
</message>
<message>
<source>Check {count} record(s) against (its|their) source before use: {names}.</source>
<translation>پیش از استفاده، آمار {count} ایستگاه را با منبع آن مقایسه کنید: {names}.</translation>
</message>
<message>
<source>Screening found no break, flat stretch, outlier or negative value.</source>
<translation>در غربال آمار، شکست همگنی یا مقدار ثابت، پرت یا منفی دیده نشد.</translation>
</message>
<message>
<source>Every record covers the whole period, with no gap.</source>
<translation>آمار همه ایستگاه‌ها تمام دوره را بدون خلأ می‌پوشاند.</translation>
</message>
<message>
<source>Which station has data when.</source>
<translation>دوره‌های دارای داده در هر ایستگاه.</translation>
</message>
<message>
<source>A flag is a reason to look, and no proof of a fault: floods and new dams are flagged too. A record with no flag can still be wrong.</source>
<translation>مشکوک بودن آمار فقط نشان می‌دهد که بررسی لازم است، زیرا سیلاب یا احداث سد هم چنین اثری دارد. آماری هم که مشکوک شناخته نشده ممکن است خطا داشته باشد.</translation>
</message>
<message>
<source>Finding</source>
<translation>یافته</translation>
</message>
<message>
<source>What deserves a look.</source>
<translation>موارد نیازمند بررسی.</translation>
</message>
<message>
<source>The double-mass curve of {name}. It bends at the break.</source>
<translation>منحنی جرم مضاعف {name}. تغییر شیب منحنی، آغاز ناهمگنی را نشان می‌دهد.</translation>
</message>
<message>
<source>Its usual seasons</source>
<translation>رژیم فصلی خود ایستگاه</translation>
</message>
<message>
<source>Running total: {name}</source>
<translation>مقدار تجمعی: {name}</translation>
</message>
<message>
<source>Maximum</source>
<translation>حداکثر</translation>
</message>
<message>
<source>The indices of each gauge. The maximum is the mean of the yearly ones.</source>
<translation>شاخص‌های هر ایستگاه. حداکثر، میانگین حداکثرهای سالانه است.</translation>
</message>
<message>
<source>Full years</source>
<translation>سال‌های کامل</translation>
</message>
<message>
<source>The flow-duration curves. Zero flows are not drawn.</source>
<translation>منحنی‌های تداوم جریان. دبی صفر رسم نشده است.</translation>
</message>
<message>
<source>An index from a few years can be far from the long-term one, and gauges that cover different years are not strictly comparable.</source>
<translation>شاخصی که از چند سال به دست آید ممکن است از مقدار بلندمدت دور باشد، و ایستگاه‌هایی که دوره آماری یکسان ندارند دقیقاً قابل مقایسه نیستند.</translation>
</message>
<message>
<source>The mean and the duration quantiles are those of all the days, with each part of the year weighted equally where gaps left it uneven. Q7 is the mean of the yearly 7-day minima, and 7Q10 their 10-year quantile by the log-Pearson III distribution. A full year has 330 days. Variances are jackknife ones over years.</source>
<translation>میانگین و چندک‌های تداوم از همه روزها محاسبه شده‌اند و هر جا خلأها توزیع را نامتوازن کرده، به بخش‌های سال وزن برابر داده شده است. Q7 میانگین حداقل‌های 7 روزه سالانه و 7Q10 چندک 10 ساله آن‌ها با توزیع لوگ‌پیرسون نوع III است. سال کامل 330 روز داده دارد. واریانس‌ها با روش جک‌نایف روی سال‌ها به دست آمده‌اند.</translation>
</message>
<message>
<source>No record covers enough of the year to give a mean flow.</source>
<translation>آمار هیچ ایستگاهی آن‌قدر از سال را نمی‌پوشاند که دبی میانگین به دست آید.</translation>
</message>
<message>
<source>The mean flow at {first} is {low}.</source>
<translation>دبی میانگین در {first} برابر {low} است.</translation>
</message>
<message>
<source>At {count} gauges, the mean flow runs from {low} at {first} to {high} at {last}.</source>
<translation>در {count} ایستگاه، دبی میانگین از {low} در {first} تا {high} در {last} تغییر می‌کند.</translation>
</message>
<message>
<source>{count} river(s) (is|are) dry for at least 5% of the time.</source>
<translation>{count} رودخانه دست‌کم در 5 درصد زمان خشک است.</translation>
</message>
<message>
<source>The records are too short to tell how near that is to the long-term mean.</source>
<translation>دوره آماری کوتاه‌تر از آن است که فاصله این مقدار از میانگین بلندمدت معلوم شود.</translation>
</message>
<message>
<source>A typical record has {years} full year(s), and gives the long-term mean flow with a standard error of {percent:.0f}%.</source>
<translation>یک ایستگاه معمول {years} سال کامل آمار دارد و دبی میانگین بلندمدت را با خطای استاندارد {percent:.0f} درصد می‌دهد.</translation>
</message>
<message>
<source>Land cover to local effects</source>
<translation>از کاربری اراضی تا اثرهای محلی</translation>
</message>
<message>
<source>Computes land-cover shares round the stations, fits ST-GWR, and tests its residuals with Moran's I. Name the predictors as lc_farm;lc_urban.</source>
<translation>سهم کاربری اراضی را پیرامون ایستگاه‌ها حساب می‌کند، ST-GWR را برازش می‌دهد و باقی‌مانده‌ها را با شاخص موران می‌آزماید. متغیرهای مستقل را به شکل ⁦lc_farm;lc_urban⁩ بنویسید.</translation>
</message>
<message>
<source>The land covers whose effect you want, separated by “;”. Write lc_ before each group’s name, or class number, as in lc_farm;lc_urban. Leave out at least one class: the others are read against it.</source>
<translation>کاربری‌هایی که اثرشان را می‌خواهید، جداشده با «;». پیش از نام هر گروه یا شماره هر طبقه lc_ بنویسید، مانند lc_farm;lc_urban. دست‌کم یک طبقه را کنار بگذارید: اثر بقیه نسبت به آن سنجیده می‌شود.</translation>
</message>
<message>
<source>Trend and seasons</source>
<translation>روند و تغییرات فصلی</translation>
</message>
<message>
<source>Splits each station's monthly or quarterly series into a trend, a cycle and a seasonal index, and tests the trend. Gaps are allowed; a station needs two years of values.</source>
<translation>سری ماهانه یا فصلی هر ایستگاه را به روند، چرخه و شاخص فصلی تجزیه می‌کند و روند را می‌آزماید. خلأ آماری مجاز است؛ هر ایستگاه دو سال داده لازم دارد.</translation>
</message>
<message>
<source>A row for each station and date.</source>
<translation>یک سطر برای هر ایستگاه و تاریخ.</translation>
</message>
<message>
<source>Station field</source>
<translation>فیلد ایستگاه</translation>
</message>
<message>
<source>Tells the stations apart.</source>
<translation>ایستگاه‌ها را از هم جدا می‌کند.</translation>
</message>
<message>
<source>Frequency</source>
<translation>گام زمانی سری</translation>
</message>
<message>
<source>Months and quarters are those of the dates' own calendar.</source>
<translation>ماه‌ها و فصل‌ها بر پایه تقویم خود تاریخ‌ها هستند.</translation>
</message>
<message>
<source>Monthly</source>
<translation>ماهانه</translation>
</message>
<message>
<source>Quarterly</source>
<translation>فصلی</translation>
</message>
<message>
<source>Decomposed series</source>
<translation>سری تجزیه‌شده</translation>
</message>
<message>
<source>Each row with its trend, moving average, cycle and seasonal index.</source>
<translation>هر سطر با روند، میانگین متحرک، چرخه و شاخص فصلی آن.</translation>
</message>
<message>
<source>Trend by station</source>
<translation>روند هر ایستگاه</translation>
</message>
<message>
<source>A row for each station.</source>
<translation>یک سطر برای هر ایستگاه.</translation>
</message>
<message>
<source>{count} station(s) (has|have) under two years of values, so (its|their) results are empty: {names}.</source>
<translation>{count} ایستگاه کمتر از دو سال داده دارد و نتایج آن خالی است: {names}.</translation>
</message>
<message>
<source>{what}: trend by station</source>
<translation>{what}: روند هر ایستگاه</translation>
</message>
<message>
<source>land cover “{name}”</source>
<translation>کاربری «{name}»</translation>
</message>
<message>
<source>per standard deviation of {name}</source>
<translation>به ازای هر انحراف معیار {name}</translation>
</message>
<message>
<source>per {amount} of {name}</source>
<translation>به ازای هر {amount} {name}</translation>
</message>
<message>
<source>per unit of {name}</source>
<translation>به ازای هر واحد {name}</translation>
</message>
<message>
<source>{what} rises by {size} {step}</source>
<translation>{step}، مقدار {what} به اندازه {size} افزایش می‌یابد</translation>
</message>
<message>
<source>{what} falls by {size} {step}</source>
<translation>{step}، مقدار {what} به اندازه {size} کاهش می‌یابد</translation>
</message>
<message>
<source>Effect of {name}.</source>
<translation>اثر {name}.</translation>
</message>
<message>
<source>At only {percent:.0f}% of the samples, which may be chance, {change}.</source>
<translation>تنها در {percent:.0f} درصد نمونه‌ها، که می‌تواند تصادفی باشد، {change}.</translation>
</message>
<message>
<source>Typically, {change}. This is significant at {percent:.0f}% of the samples.</source>
<translation>معمولاً {change}. این اثر در {percent:.0f} درصد نمونه‌ها معنی‌دار است.</translation>
</message>
<message>
<source>The data show no clear effect.</source>
<translation>داده‌ها اثر روشنی نشان نمی‌دهند.</translation>
</message>
<message>
<source>The coefficient varies from place to place, between {low} and {high}.</source>
<translation>ضریب در نقاط مختلف بین {low} و {high} تغییر می‌کند.</translation>
</message>
<message>
<source>The coefficient varies over time: it is {first} in the first quarter of the record, and {last} in the last.</source>
<translation>ضریب با زمان تغییر می‌کند: در یک‌چهارم نخست دوره آماری {first} و در یک‌چهارم پایانی {last} است.</translation>
</message>
<message>
<source>There is no clear sign that the effect of {name} varies.</source>
<translation>نشانه روشنی از تغییر اثر {name} در مکان یا زمان دیده نمی‌شود.</translation>
</message>
<message>
<source>The effect of {name} at each station.</source>
<translation>اثر {name} در هر ایستگاه.</translation>
</message>
<message>
<source>Positive</source>
<translation>مثبت</translation>
</message>
<message>
<source>Not significant</source>
<translation>غیرمعنی‌دار</translation>
</message>
<message>
<source>Negative</source>
<translation>منفی</translation>
</message>
<message>
<source>Where {name} is significant at least half of the time.</source>
<translation>محل‌هایی که اثر {name} دست‌کم در نیمی از دوره معنی‌دار است.</translation>
</message>
<message>
<source>Significant (%)</source>
<translation>معنی‌دار (%)</translation>
</message>
<message>
<source>The effect of {name} through time: the median over the stations, and their middle 80%.</source>
<translation>اثر {name} در طول زمان: میانه ایستگاه‌ها و دامنه 80 درصد میانی آن‌ها.</translation>
</message>
<message>
<source>When {name} matters: the share of the stations.</source>
<translation>درصد ایستگاه‌هایی که اثر {name} در هر زمان در آن‌ها معنی‌دار است.</translation>
</message>
<message>
<source>The local coefficients. Significance allows for testing many samples. A p under 0.05 says that the effect varies.</source>
<translation>ضرایب محلی. در معنی‌داری، آزمون چندگانه لحاظ شده است. مقدار p کمتر از 0.05 یعنی اثر ثابت نیست.</translation>
</message>
<message>
<source>Coefficient</source>
<translation>ضریب</translation>
</message>
<message>
<source>Minimum</source>
<translation>حداقل</translation>
</message>
<message>
<source>Median</source>
<translation>میانه</translation>
</message>
<message>
<source>p, in space</source>
<translation>p مکانی</translation>
</message>
<message>
<source>p, in time</source>
<translation>p زمانی</translation>
</message>
<message>
<source>Land-cover shares</source>
<translation>سهم کاربری اراضی</translation>
</message>
<message>
<source>The percentage of each land-cover class round each station, or in each polygon, interpolated between the years of the maps to the year of each sample. The shares add up to 100, so leave one of them out of a regression.</source>
<translation>درصد هر طبقه کاربری اراضی پیرامون هر ایستگاه یا درون هر چندضلعی، که میان سال‌های نقشه‌ها برای سال هر نمونه درون‌یابی می‌شود. جمع سهم‌ها 100 است؛ پس یکی از آن‌ها را از رگرسیون کنار بگذارید.</translation>
</message>
<message>
<source>Points and lines are buffered. Polygons are used as they are.</source>
<translation>برای نقاط و خطوط حریم ساخته می‌شود. چندضلعی‌ها همان‌گونه به کار می‌روند.</translation>
</message>
<message>
<source>Land-cover rasters</source>
<translation>رسترهای کاربری اراضی</translation>
</message>
<message>
<source>One classified map for each year.</source>
<translation>یک نقشه طبقه‌بندی‌شده برای هر سال.</translation>
</message>
<message>
<source>Years of the rasters</source>
<translation>سال‌های رسترها</translation>
</message>
<message>
<source>In their order, separated by “;”. Unset: the year in each raster's name.</source>
<translation>به همان ترتیب، جداشده با «;». اگر خالی بماند: سالی که در نام هر رستر آمده است.</translation>
</message>
<message>
<source>Buffer radius (m)</source>
<translation>شعاع حریم (m)</translation>
</message>
<message>
<source>The zone round each point or line.</source>
<translation>ناحیه پیرامون هر نقطه یا خط.</translation>
</message>
<message>
<source>The date or year of each sample. Unset: a row is written for each year of the rasters.</source>
<translation>تاریخ یا سال هر نمونه. اگر خالی بماند: برای هر سالِ رسترها یک سطر نوشته می‌شود.</translation>
</message>
<message>
<source>Class groups</source>
<translation>گروه‌بندی طبقات</translation>
</message>
<message>
<source>A table of class numbers and the group of each, in its first two fields.</source>
<translation>جدولی که دو فیلد نخست آن شماره طبقه و گروه آن است.</translation>
</message>
<message>
<source>Samples with shares</source>
<translation>نمونه‌ها همراه با سهم‌ها</translation>
</message>
<message>
<source>A field lc_… in percent for each class or group, and the percentage of NoData.</source>
<translation>برای هر طبقه یا گروه یک فیلد ⁦lc_…⁩ به درصد، و درصد NoData.</translation>
</message>
<message>
<source>Land cover: {name}</source>
<translation>کاربری اراضی: {name}</translation>
</message>
<message>
<source>Give a different year for each of the {count} raster(s), separated by “;”.</source>
<translation>برای هر یک از {count} رستر سالی متفاوت بدهید، جداشده با «;».</translation>
</message>
<message>
<source>The name “{name}” holds several years: {years}. Type the year of each raster.</source>
<translation>در نام «{name}» چند سال آمده است: {years}. سال هر رستر را بنویسید.</translation>
</message>
<message>
<source>Layer “{layer}” needs two fields: the class number and its group.</source>
<translation>لایه «{layer}» دو فیلد لازم دارد: شماره طبقه و گروه آن.</translation>
</message>
<message>
<source>It has {count} bands, like a colour picture. Land cover needs one band of class numbers.</source>
<translation>مانند تصویر رنگی {count} باند دارد. کاربری اراضی به یک باند از شماره طبقات نیاز دارد.</translation>
</message>
<message>
<source>{count} sample(s) (lies|lie) outside the years of the rasters, and got the shares of the nearest.</source>
<translation>{count} نمونه بیرون از سال‌های رسترهاست و سهم‌های نزدیک‌ترین سال را گرفت.</translation>
</message>
<message>
<source>{count} sample(s) (has|have) no time, so (its|their) shares are empty.</source>
<translation>{count} نمونه زمان ندارد و سهم‌های آن خالی است.</translation>
</message>
<message>
<source>No zone holds a classified cell. Check the CRS of each layer, and the radius.</source>
<translation>در هیچ ناحیه‌ای سلول طبقه‌بندی‌شده نیست. سامانه مختصات هر لایه و شعاع را بررسی کنید.</translation>
</message>
<message>
<source>{count} zone(s) (lacks|lack) land cover in up to {percent:.0f}% of (its|their) area, where a raster has NoData or ends. The shares are of the remaining cells.</source>
<translation>در {count} محدوده، تا {percent:.0f} درصد مساحت داده کاربری اراضی ندارد، چون رستر در آنجا NoData است یا تمام می‌شود. سهم‌ها از سلول‌های باقی‌مانده محاسبه شد.</translation>
</message>
<message>
<source>These classes are not in the table of groups, and were kept apart: {values}.</source>
<translation>این طبقات در جدول گروه‌ها نیستند و جدا نگه داشته شدند: {values}.</translation>
</message>
<message>
<source>Moran's I</source>
<translation>شاخص موران</translation>
</message>
<message>
<source>Tests whether neighbouring stations have similar values, overall and round each station, and marks clusters and outliers. With a time field each period is tested apart.</source>
<translation>می‌آزماید که آیا ایستگاه‌های همسایه، در کل و پیرامون هر ایستگاه، مقادیر مشابه دارند و خوشه‌ها و نقاط پرت را نشان می‌دهد. با فیلد زمان، هر دوره جداگانه آزموده می‌شود.</translation>
</message>
<message>
<source>Distance band (m)</source>
<translation>فاصله همسایگی (m)</translation>
</message>
<message>
<source>Stations within it are neighbours. Unset: the smallest that gives each one a neighbour.</source>
<translation>ایستگاه‌های درون این فاصله همسایه‌اند. اگر خالی بماند: کمترین فاصله‌ای که به هر ایستگاه یک همسایه بدهد.</translation>
</message>
<message>
<source>Nearest neighbours</source>
<translation>نزدیک‌ترین همسایه‌ها</translation>
</message>
<message>
<source>If set, this many nearest stations are used in place of the band.</source>
<translation>اگر داده شود، به‌جای فاصله همسایگی این تعداد از نزدیک‌ترین ایستگاه‌ها به کار می‌رود.</translation>
</message>
<message>
<source>Period</source>
<translation>دوره</translation>
</message>
<message>
<source>How dates are grouped. A station's values within a period are averaged.</source>
<translation>شیوه گروه‌بندی تاریخ‌ها. مقادیر هر ایستگاه در یک دوره میانگین‌گیری می‌شوند.</translation>
</message>
<message>
<source>Each year</source>
<translation>هر سال</translation>
</message>
<message>
<source>Each date</source>
<translation>هر تاریخ</translation>
</message>
<message>
<source>Permutations</source>
<translation>جایگشت‌ها</translation>
</message>
<message>
<source>0: use the analytic test alone.</source>
<translation>صفر: فقط آزمون تحلیلی.</translation>
</message>
<message>
<source>Local Moran's I</source>
<translation>شاخص موران محلی</translation>
</message>
<message>
<source>Each sample with its local I, its tests and its cluster class.</source>
<translation>هر نمونه با شاخص محلی، آزمون‌ها و طبقه خوشه آن.</translation>
</message>
<message>
<source>Global Moran's I</source>
<translation>شاخص موران کلی</translation>
</message>
<message>
<source>A row for each period.</source>
<translation>یک سطر برای هر دوره.</translation>
</message>
<message>
<source>Moran's I, averaged over the periods</source>
<translation>شاخص موران، میانگین دوره‌ها</translation>
</message>
<message>
<source>Its z-score, averaged over the periods</source>
<translation>نمره z آن، میانگین دوره‌ها</translation>
</message>
<message>
<source>No station has a neighbour within the distance band. Make it wider: it is in metres.</source>
<translation>هیچ ایستگاهی در فاصله همسایگی همسایه ندارد. آن را بزرگ‌تر کنید: واحدش متر است.</translation>
</message>
<message>
<source>{count} station(s) (has|have) no neighbour, and (was|were) left out: {names}.</source>
<translation>{count} ایستگاه همسایه ندارد و کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>Moran's I is undefined in {count} period(s): all values are equal, or under 4 stations have neighbours.</source>
<translation>شاخص موران در {count} دوره تعریف نمی‌شود: همه مقادیر برابرند یا کمتر از 4 ایستگاه همسایه دارند.</translation>
</message>
<message>
<source>{what}: Moran’s I by period</source>
<translation>{what}: شاخص موران در هر دوره</translation>
</message>
<message>
<source>Wet months are numbers from 1 to 12. They need a time field with dates, and no group field.</source>
<translation>ماه‌های تر اعدادی از 1 تا 12 هستند. فیلد زمانِ دارای تاریخ لازم دارند و با فیلد گروه به کار نمی‌روند.</translation>
</message>
<message>
<source>High among high</source>
<translation>خوشه مقادیر زیاد</translation>
</message>
<message>
<source>Low among low</source>
<translation>خوشه مقادیر کم</translation>
</message>
<message>
<source>High among low</source>
<translation>مقدار زیاد با همسایه‌های کم‌مقدار</translation>
</message>
<message>
<source>Low among high</source>
<translation>مقدار کم با همسایه‌های پرمقدار</translation>
</message>
<message>
<source>No neighbour</source>
<translation>بدون همسایه</translation>
</message>
<message>
<source>{count} station(s): {names}</source>
<translation>{count} ایستگاه: {names}</translation>
</message>
<message>
<source>Clusters and outliers.</source>
<translation>خوشه‌ها و نقاط ناهمخوان.</translation>
</message>
<message>
<source>Each station is tested on its own, so about one in twenty is marked by chance.</source>
<translation>هر ایستگاه جداگانه آزمون می‌شود؛ پس از هر بیست ایستگاه حدود یکی تصادفی علامت می‌خورد.</translation>
</message>
<message>
<source>Spatial autocorrelation was measured by Moran’s I ({whole}) and its local form ({local}), with row-standardised weights.</source>
<translation>خودهمبستگی مکانی با شاخص موران ({whole}) و شکل محلی آن ({local})، با وزن‌های استانداردشده سطری، سنجیده شد.</translation>
</message>
<message>
<source>Standardised value</source>
<translation>مقدار استانداردشده</translation>
</message>
<message>
<source>Mean of the neighbours</source>
<translation>میانگین همسایه‌ها</translation>
</message>
<message>
<source>By period. Red is significant at 95%.</source>
<translation>به تفکیک دوره. قرمز در سطح 95 درصد معنی‌دار است.</translation>
</message>
<message>
<source>The spread of local I.</source>
<translation>پراکندگی شاخص موران محلی.</translation>
</message>
<message>
<source>The Moran scatter plot. The slope of the line is I.</source>
<translation>نمودار پراکنش موران. شیب خط همان شاخص موران است.</translation>
</message>
<message>
<source>Moran’s I in each period.</source>
<translation>شاخص موران در هر دوره.</translation>
</message>
<message>
<source>Expected</source>
<translation>مورد انتظار</translation>
</message>
<message>
<source>p by permutation</source>
<translation>مقدار p با جایگشت</translation>
</message>
<message>
<source>Moran’s I could not be tested: the values or the neighbours are too few.</source>
<translation>آزمون موران ممکن نشد: تعداد مقادیر یا همسایه‌ها کافی نیست.</translation>
</message>
<message>
<source>{what} is clustered: neighbouring stations have similar values.</source>
<translation>{what} الگوی خوشه‌ای دارد: مقادیر ایستگاه‌های همسایه به هم نزدیک است.</translation>
</message>
<message>
<source>So a station says something of the land round it, and a map can be kriged.</source>
<translation>بنابراین هر ایستگاه تا حدی معرف پیرامون خود است و می‌توان با کریجینگ نقشه تهیه کرد.</translation>
</message>
<message>
<source>{what} is dispersed: neighbouring stations have unlike values.</source>
<translation>{what} الگوی پراکنده دارد: مقادیر ایستگاه‌های همسایه با هم متفاوت است.</translation>
</message>
<message>
<source>That is rare in nature, so check the values and the choice of neighbours.</source>
<translation>چنین الگویی در طبیعت نادر است؛ مقادیر و تعریف همسایگی را بررسی کنید.</translation>
</message>
<message>
<source>{what} shows no clear spatial pattern among these stations.</source>
<translation>{what} در این ایستگاه‌ها الگوی مکانی روشنی ندارد.</translation>
</message>
<message>
<source>A map drawn between them would say little more than their mean.</source>
<translation>نقشه‌ای که از آن‌ها درون‌یابی شود، چندان بیش از میانگینشان اطلاعات نمی‌دهد.</translation>
</message>
<message>
<source>Moran’s I is {statistic:.2f} (p: {p}).</source>
<translation>شاخص موران {statistic:.2f} است (مقدار p: {p}).</translation>
</message>
<message>
<source>Moran’s I averages {statistic:.2f}, and is significantly positive in {count} of {periods} periods.</source>
<translation>میانگین شاخص موران {statistic:.2f} است و در {count} دوره از {periods} دوره، مثبت و معنی‌دار است.</translation>
</message>
<message>
<source>The record runs from {first} to {last}.</source>
<translation>دوره آماری از {first} تا {last} است.</translation>
</message>
<message>
<source>About one station in twenty shows a significant trend by chance. The test allows for the months of a year being alike, so it needs about five years to find any trend. A wet or dry spell of several years can still pass for one, at many stations at once.</source>
<translation>از هر بیست ایستگاه، حدود یکی به‌تصادف روند معنی‌دار نشان می‌دهد. آزمون، شباهت ماه‌های یک سال را لحاظ می‌کند و برای یافتن روند به حدود پنج سال داده نیاز دارد. با این حال یک ترسالی یا خشکسالی چندساله ممکن است هم‌زمان در بسیاری از ایستگاه‌ها روند به نظر برسد.</translation>
</message>
<message>
<source>The {count} stations with the clearest trend</source>
<translation>{count} ایستگاه با روشن‌ترین روند</translation>
</message>
<message>
<source>Each series was split into a linear trend, a cycle and seasonal indices by the ratio to its centred moving average. Trends were tested by the seasonal Mann–Kendall test with the covariance between seasons ({test}), and sized by Sen’s slope ({slope}).</source>
<translation>هر سری با روش نسبت به میانگین متحرک مرکزی به روند خطی، چرخه و شاخص‌های فصلی تجزیه شد. روند با آزمون من–کندال فصلی و با احتساب کوواریانس فصل‌ها آزموده شد ({test}) و اندازه آن با شیب سن به دست آمد ({slope}).</translation>
</message>
<message>
<source>No station has the two years of values that a trend needs.</source>
<translation>هیچ ایستگاهی دو سال داده لازم برای آزمون روند را ندارد.</translation>
</message>
<message>
<source>{what} shows no clear trend. It is significant at {count} of {total} station(s), which is no more than chance would give.</source>
<translation>{what} روند روشنی ندارد. روند در {count} ایستگاه از {total} ایستگاه معنی‌دار است، که از حد تصادف بیشتر نیست.</translation>
</message>
<message>
<source>{what} is rising at {count} of {total} station(s), by about {size} a year.</source>
<translation>{what} در {count} ایستگاه از {total} ایستگاه، سالانه حدود {size} افزایش می‌یابد.</translation>
</message>
<message>
<source>{what} is falling at {count} of {total} station(s), by about {size} a year.</source>
<translation>{what} در {count} ایستگاه از {total} ایستگاه، سالانه حدود {size} کاهش می‌یابد.</translation>
</message>
<message>
<source>It is fastest at {name}: {size} a year.</source>
<translation>تندترین روند در {name} است: {size} در سال.</translation>
</message>
<message>
<source>{what} has a significant trend at {count} station(s), but most values are tied, so Sen’s slope is zero.</source>
<translation>{what} در {count} ایستگاه روند معنی‌دار دارد، اما چون بیشتر مقادیر برابرند، شیب سن صفر است.</translation>
</message>
<message>
<source>Values are highest in quarter {high} ({above:.0f}% above the year’s mean), and lowest in quarter {low} ({below:.0f}% below it).</source>
<translation>مقادیر در فصل {high} بیشترین ({above:.0f} درصد بالاتر از میانگین سال) و در فصل {low} کمترین است ({below:.0f} درصد پایین‌تر از آن).</translation>
</message>
<message>
<source>Values are highest in month {high} ({above:.0f}% above the year’s mean), and lowest in month {low} ({below:.0f}% below it).</source>
<translation>مقادیر در ماه {high} بیشترین ({above:.0f} درصد بالاتر از میانگین سال) و در ماه {low} کمترین است ({below:.0f} درصد پایین‌تر از آن).</translation>
</message>
<message>
<source>{unit} a year</source>
<translation>{unit} در سال</translation>
</message>
<message>
<source>Change</source>
<translation>تغییر</translation>
</message>
<message>
<source>Sen’s slope with its 95% limits. A grey one is not significant.</source>
<translation>شیب سن و حدود 95 درصد آن. شیب‌های خاکستری معنی‌دار نیستند.</translation>
</message>
<message>
<source>Only the {count} clearest trends are shown.</source>
<translation>فقط {count} روند روشن‌تر نشان داده شده است.</translation>
</message>
<message>
<source>Sen’s slope</source>
<translation>شیب سن</translation>
</message>
<message>
<source>Least squares</source>
<translation>حداقل مربعات</translation>
</message>
<message>
<source>How much a month’s or a quarter’s value changes in a year, the clearest trend first.</source>
<translation>تغییر سالانه مقدار ماهانه یا فصلی، به ترتیب از روشن‌ترین روند.</translation>
</message>
<message>
<source>p (seasonal Mann–Kendall)</source>
<translation>مقدار p (من-کندال فصلی)</translation>
</message>
<message>
<source>Only the first {count} stations are shown.</source>
<translation>فقط {count} ایستگاه نخست نشان داده شده است.</translation>
</message>
<message>
<source>Seasonal index</source>
<translation>شاخص فصلی</translation>
</message>
<message>
<source>Cycle</source>
<translation>چرخه</translation>
</message>
<message>
<source>The values by station.</source>
<translation>مقادیر به تفکیک ایستگاه.</translation>
</message>
<message>
<source>The cycle of each station: its moving average over its trend.</source>
<translation>چرخه هر ایستگاه: نسبت میانگین متحرک به روند.</translation>
</message>
<message>
<source>The seasonal indices of all stations. 1 is an average season.</source>
<translation>شاخص‌های فصلی همه ایستگاه‌ها. عدد 1 یعنی فصلی در حد میانگین.</translation>
</message>
<message>
<source>Month or quarter</source>
<translation>ماه یا فصل</translation>
</message>
<message>
<source>The seasonal indices by station. A tall box means strong seasons.</source>
<translation>شاخص‌های فصلی هر ایستگاه. جعبه بلند یعنی نوسان فصلی شدید.</translation>
</message>
<message>
<source>Moving average</source>
<translation>میانگین متحرک</translation>
</message>
<message>
<source>The effects are associations in these data. They do not prove a cause.</source>
<translation>این اثرها همبستگی در همین داده‌ها را نشان می‌دهند و رابطه علت و معلولی را ثابت نمی‌کنند.</translation>
</message>
<message>
<source>Models</source>
<translation>مدل‌ها</translation>
</message>
<message>
<source>Residuals</source>
<translation>باقی‌مانده‌ها</translation>
</message>
<message>
<source>A land cover’s effect is that of its taking the place of: {names}.</source>
<translation>اثر هر کاربری یعنی اثر جایگزینی آن با این کاربری‌ها: {names}.</translation>
</message>
<message>
<source>A land cover’s effect is measured against the classes that are not predictors.</source>
<translation>اثر هر کاربری نسبت به طبقاتی سنجیده می‌شود که متغیر مستقل نیستند.</translation>
</message>
<message>
<source>A land cover’s share is its percentage of the cells in each station’s zone, interpolated between the years of the maps.</source>
<translation>سهم هر کاربری، درصد سلول‌های آن در محدوده هر ایستگاه است که میان سال‌های نقشه‌ها درون‌یابی شده است.</translation>
</message>
<message>
<source>The mean of {what} at each station. No effect differs clearly from place to place, so none is mapped.</source>
<translation>میانگین {what} در هر ایستگاه. هیچ اثری تغییر مکانی روشنی ندارد، پس نقشه اثرها رسم نشد.</translation>
</message>
<message>
<source>Each station’s means, and any effect that differs between stations.</source>
<translation>میانگین‌های هر ایستگاه، و اثرهایی که میان ایستگاه‌ها فرق دارند.</translation>
</message>
<message>
<source>New stations</source>
<translation>ایستگاه‌های جدید</translation>
</message>
<message>
<source>Later times</source>
<translation>زمان‌های بعدی</translation>
</message>
<message>
<source>At stations left out, the RMSE is {local}; plain regression has {plain}.</source>
<translation>مقدار RMSE در اعتبارسنجی متقابل برای مدل محلی {local} و برای رگرسیون معمولی {plain} است.</translation>
</message>
<message>
<source>Local model</source>
<translation>مدل محلی</translation>
</message>
<message>
<source>Plain regression</source>
<translation>رگرسیون معمولی</translation>
</message>
<message>
<source>Scores at stations, and at the last fifth of the times, that a fit never saw.</source>
<translation>معیارهای ارزیابی در ایستگاه‌های کنارگذاشته و در یک‌پنجم پایانی دوره، که در برازش به کار نرفتند.</translation>
</message>
<message>
<source>Stations left out, against their estimates.</source>
<translation>مقادیر مشاهده‌شده در برابر برآورد اعتبارسنجی متقابل.</translation>
</message>
<message>
<source>At {percent:.0f}% of the samples the local condition number is above 30: there the coefficients are hard to tell apart.</source>
<translation>در {percent:.0f} درصد نمونه‌ها عدد شرطی محلی بیش از 30 است و تفکیک ضرایب در آنجا دشوار است.</translation>
</message>
<message>
<source>Intercept</source>
<translation>عرض از مبدأ</translation>
</message>
<message>
<source>Variable</source>
<translation>متغیر</translation>
</message>
<message>
<source>Effective number of parameters</source>
<translation>تعداد مؤثر پارامترها</translation>
</message>
<message>
<source>The bandwidths of each term.</source>
<translation>پهنای باند هر جمله.</translation>
</message>
<message>
<source>Bandwidth (stations)</source>
<translation>پهنای باند (ایستگاه)</translation>
</message>
<message>
<source>Bandwidth (m)</source>
<translation>پهنای باند (m)</translation>
</message>
<message>
<source>Bandwidth ({unit})</source>
<translation>پهنای باند ({unit})</translation>
</message>
<message>
<source>The value, {what}, was regressed on {predictors} by geographically weighted regression ({source}).</source>
<translation>رابطه {what} با {predictors} به روش رگرسیون وزن‌دار جغرافیایی برازش شد ({source}).</translation>
</message>
<message>
<source>Any bandwidth that was not given was chosen by: {name}.</source>
<translation>هر پهنای باندی که داده نشده بود با این معیار انتخاب شد: {name}.</translation>
</message>
<message>
<source>Significance took the samples as independent, which finds false effects in panels.</source>
<translation>در آزمون معنی‌داری، نمونه‌ها مستقل فرض شد؛ این فرض در داده‌های تکراری ایستگاه‌ها اثر کاذب می‌دهد.</translation>
</message>
<message>
<source>Significance allowed for each station’s own level, and for errors that are correlated in time and in space.</source>
<translation>در آزمون معنی‌داری، سطح ویژه هر ایستگاه و همبستگی زمانی و مکانی خطاها در نظر گرفته شد.</translation>
</message>
<message>
<source>Leave a station out</source>
<translation>کنار گذاشتن یک ایستگاه</translation>
</message>
<message>
<source>Leave-one-out RMSE</source>
<translation>RMSE اعتبارسنجی متقابل</translation>
</message>
<message>
<source>The fit to the data. R² always rises as bandwidths shrink, so do not judge by it.</source>
<translation>برازش مدل بر داده‌ها. R² با کوچک شدن پهنای باند همیشه بالا می‌رود؛ پس معیار مناسبی برای انتخاب مدل نیست.</translation>
</message>
<message>
<source>The bandwidths tried. The star is the one chosen.</source>
<translation>پهنای باندهای آزموده‌شده. ستاره، مقدار انتخاب‌شده را نشان می‌دهد.</translation>
</message>
<message>
<source>Score</source>
<translation>معیار</translation>
</message>
<message>
<source>Moran's I of the residuals, over the 6 nearest stations, averages {statistic:.3f}. It is significantly positive in {count} of {periods} period(s). Where it is, the model has missed a spatial pattern.</source>
<translation>میانگین شاخص موران باقی‌مانده‌ها، با 6 همسایه نزدیک، {statistic:.3f} است. این شاخص در {count} دوره از {periods} دوره مثبت و معنی‌دار است؛ در چنین دوره‌هایی مدل بخشی از الگوی مکانی را توضیح نداده است.</translation>
</message>
<message>
<source>Spatio-temporal GWR</source>
<translation>رگرسیون وزن‌دار جغرافیایی مکانی-زمانی</translation>
</message>
<message>
<source>Fits a regression at every sample, giving more weight to samples that are near in space and time, to show where and when each predictor matters. With no time field it is plain geographically weighted regression (GWR).</source>
<translation>در هر نمونه یک رگرسیون برازش می‌دهد و به نمونه‌های نزدیک در مکان و زمان وزن بیشتری می‌دهد تا روشن شود هر متغیر کجا و کی اثر دارد. بدون فیلد زمان، همان رگرسیون وزن‌دار جغرافیایی (GWR) است.</translation>
</message>
<message>
<source>Predictors</source>
<translation>متغیرهای مستقل</translation>
</message>
<message>
<source>Of shares that add up to 100, leave one out.</source>
<translation>از سهم‌هایی که جمعشان 100 است یکی را کنار بگذارید.</translation>
</message>
<message>
<source>For a skewed response. Coefficients are then on that scale, and estimates are transformed back.</source>
<translation>برای متغیر وابسته‌ای که چولگی دارد. ضرایب در مقیاس تبدیل‌شده و برآوردها در واحد اصلی است.</translation>
</message>
<message>
<source>Each predictor gets its own bandwidths, in space and in time.</source>
<translation>هر متغیر مستقل پهنای باند مکانی و زمانی خود را دارد.</translation>
</message>
<message>
<source>Multiscale (MGWR)</source>
<translation>چندمقیاسی (MGWR)</translation>
</message>
<message>
<source>Other places and times to predict at, with the same predictor and time fields.</source>
<translation>مکان‌ها و زمان‌های دیگر برای پیش‌بینی، با همان فیلدهای مستقل و زمان.</translation>
</message>
<message>
<source>Local coefficients</source>
<translation>ضرایب محلی</translation>
</message>
<message>
<source>Each sample with its coefficients, their significance, and its residual.</source>
<translation>هر نمونه با ضرایب، معنی‌داری آن‌ها و باقی‌مانده‌اش.</translation>
</message>
<message>
<source>Predictions</source>
<translation>پیش‌بینی‌ها</translation>
</message>
<message>
<source>Made when targets are given.</source>
<translation>اگر محل‌های برآورد داده شود ساخته می‌شود.</translation>
</message>
<message>
<source>Leave-one-out sum of squares</source>
<translation>مجموع مربعات اعتبارسنجی متقابل</translation>
</message>
<message>
<source>Spatial bandwidth used</source>
<translation>پهنای باند مکانی به‌کاررفته</translation>
</message>
<message>
<source>Temporal bandwidth used</source>
<translation>پهنای باند زمانی به‌کاررفته</translation>
</message>
<message>
<source>Spatial bandwidth of each term</source>
<translation>پهنای باند مکانی هر جمله</translation>
</message>
<message>
<source>Temporal bandwidth of each term</source>
<translation>پهنای باند زمانی هر جمله</translation>
</message>
<message>
<source>RMSE at stations left out</source>
<translation>RMSE اعتبارسنجی متقابل</translation>
</message>
<message>
<source>“{name}” is the value field, so it cannot be a predictor too.</source>
<translation>فیلد «{name}» فیلد مقدار است و نمی‌تواند متغیر مستقل هم باشد.</translation>
</message>
<message>
<source>{what}: local effects of the predictors</source>
<translation>{what}: اثر محلی متغیرهای مستقل</translation>
</message>
<message>
<source>One for each predictor, separated by “;”, such as °C; m. The report gives each effect per that unit. Land-cover shares need none.</source>
<translation>برای هر متغیر مستقل یک واحد، جداشده با «;»، مانند °C; m. گزارش هر اثر را به ازای همان واحد می‌دهد. سهم کاربری اراضی به واحد نیاز ندارد.</translation>
</message>
<message>
<source>Units of the predictors</source>
<translation>واحد متغیرهای مستقل</translation>
</message>
<message>
<source>Spatial bandwidth</source>
<translation>پهنای باند مکانی</translation>
</message>
<message>
<source>In metres, or a number of stations if adaptive. Unset: searched.</source>
<translation>به متر، یا در حالت تطبیقی به تعداد ایستگاه. اگر خالی بماند: جست‌وجو می‌شود.</translation>
</message>
<message>
<source>Temporal bandwidth</source>
<translation>پهنای باند زمانی</translation>
</message>
<message>
<source>In the time unit for dates (years by default), or in the field's own unit for numbers. Unset: searched.</source>
<translation>برای تاریخ‌ها به واحد زمان (پیش‌فرض: سال) و برای اعداد به واحد خود فیلد. اگر خالی بماند: جست‌وجو می‌شود.</translation>
</message>
<message>
<source>Kernel</source>
<translation>تابع هسته</translation>
</message>
<message>
<source>The Gaussian weight is exp(−(d/bandwidth)²), in space and in time.</source>
<translation>وزن گوسی در مکان و زمان برابر ⁦exp(−(d/b)²)⁩ است که b پهنای باند است.</translation>
</message>
<message>
<source>Gaussian</source>
<translation>گوسی</translation>
</message>
<message>
<source>Bisquare</source>
<translation>دومربعی</translation>
</message>
<message>
<source>Exponential</source>
<translation>نمایی</translation>
</message>
<message>
<source>Adaptive in space</source>
<translation>تطبیقی در مکان</translation>
</message>
<message>
<source>The bandwidth reaches a number of distinct stations, however far they are.</source>
<translation>پهنای باند تا تعدادی ایستگاه متمایز می‌رسد، هر قدر هم دور باشند.</translation>
</message>
<message>
<source>Search criterion</source>
<translation>معیار جست‌وجو</translation>
</message>
<message>
<source>Automatic leaves whole stations out where they repeat, which is the honest score for a new site.</source>
<translation>حالت خودکار، اگر ایستگاه‌ها تکرار شوند، کل ایستگاه را کنار می‌گذارد که معیار درست برای محل جدید است.</translation>
</message>
<message>
<source>For the multiscale model: one for the intercept, then one for each predictor, separated by “;”. Unset: searched.</source>
<translation>برای مدل چندمقیاسی: یکی برای عرض از مبدأ و سپس یکی برای هر متغیر مستقل، جداشده با «;». اگر خالی بماند، جست‌وجو می‌شود.</translation>
</message>
<message>
<source>Take the rows as independent</source>
<translation>سطرها مستقل فرض شوند</translation>
</message>
<message>
<source>Significance and prediction variances then follow the textbook. With repeated samples at stations, that finds effects that do not exist.</source>
<translation>معنی‌داری و واریانس پیش‌بینی به روش کلاسیک محاسبه می‌شود. با نمونه‌برداری مکرر در ایستگاه‌ها، این روش اثرهایی می‌یابد که وجود ندارند.</translation>
</message>
<message>
<source>Time unit</source>
<translation>واحد زمان</translation>
</message>
<message>
<source>The unit of the temporal bandwidth when the time field holds dates.</source>
<translation>واحد پهنای باند زمانی، وقتی فیلد زمان تاریخ دارد.</translation>
</message>
<message>
<source>Z-score the variables</source>
<translation>استاندارد کردن متغیرها</translation>
</message>
<message>
<source>Coefficients are then in standard deviations, and can be compared.</source>
<translation>در این حالت ضرایب برحسب انحراف معیارند و می‌توان آن‌ها را مقایسه کرد.</translation>
</message>
<message>
<source>Group field</source>
<translation>فیلد گروه</translation>
</message>
<message>
<source>Each group, such as a season, is fitted apart.</source>
<translation>هر گروه، مانند یک فصل، جداگانه برازش می‌شود.</translation>
</message>
<message>
<source>Wet months</source>
<translation>ماه‌های تر</translation>
</message>
<message>
<source>Such as 11; 12; 1; 2, in the calendar of the dates. Wet and dry months are fitted apart.</source>
<translation>مانند ⁦11; 12; 1; 2⁩، در تقویم خود تاریخ‌ها. ماه‌های تر و خشک جداگانه برازش می‌شوند.</translation>
</message>
<message>
<source>Give one unit for each of these predictors, separated by “;”: {names}.</source>
<translation>برای هر یک از این متغیرهای مستقل یک واحد بدهید و آن‌ها را با «;» جدا کنید: {names}.</translation>
</message>
<message>
<source>The time field must hold dates in both layers, or numbers in both.</source>
<translation>فیلد زمان باید در هر دو لایه تاریخ، یا در هر دو عدد باشد.</translation>
</message>
<message>
<source>{count:,} target(s) (lies|lie) outside the data in space or time, and (leans|lean) on plain regression. The fields out_space, out_time and fallback show which.</source>
<translation>{count:,} محل برآورد بیرون از محدوده مکانی یا زمانی داده‌هاست و برآورد آن به رگرسیون معمولی تکیه دارد. فیلدهای out_space، out_time و fallback آن‌ها را مشخص می‌کنند.</translation>
</message>
<message>
<source>Effect on {what}, in {unit}</source>
<translation>اثر بر {what}، برحسب {unit}</translation>
</message>
<message>
<source>Table {number}.</source>
<translation>جدول {number}.</translation>
</message>
<message>
<source>This shows the first {shown} of {count:,} rows.</source>
<translation>از {count:,} سطر، {shown} سطر اول آمده است.</translation>
</message>
<message>
<source>Appendix 1 has them all.</source>
<translation>جدول کامل در پیوست 1 آمده است.</translation>
</message>
<message>
<source>Figure {number}.</source>
<translation>شکل {number}.</translation>
</message>
<message>
<source>Yes</source>
<translation>بله</translation>
</message>
<message>
<source>No</source>
<translation>خیر</translation>
</message>
<message>
<source>matplotlib is not installed, so the report has no charts.</source>
<translation>کتابخانه matplotlib نصب نیست و گزارش نمودار ندارد.</translation>
</message>
<message>
<source>No transform</source>
<translation>بدون تبدیل</translation>
</message>
<message>
<source>Square root</source>
<translation>جذر</translation>
</message>
<message>
<source>{what}: the estimate is {value}, with a standard error of {error}. It comes from {stations} stations, by {method}.</source>
<translation>{what}: مقدار برآوردشده {value} و خطای استاندارد آن {error} است. این برآورد با آمار {stations} ایستگاه به دست آمده است ({method}).</translation>
</message>
<message>
<source>{what}: the estimates run from {low} to {high}, with a median of {middle}. They come from {stations} stations, by {method}, and their median standard error is {error}.</source>
<translation>{what}: برآوردها از {low} تا {high} و میانه آن‌ها {middle} است. این برآوردها با آمار {stations} ایستگاه به دست آمده است ({method}) و میانه خطای استاندارد آن‌ها {error} است.</translation>
</message>
<message>
<source>The estimate for each place, with its 95% interval.</source>
<translation>برآورد هر محل با بازه اطمینان 95 درصد.</translation>
</message>
<message>
<source>Each station beside its estimate from the others.</source>
<translation>مقدار مشاهده‌شده هر ایستگاه و برآورد آن از روی بقیه ایستگاه‌ها.</translation>
</message>
<message>
<source>The {count} stations that differ most from their estimate from the others, for the width of its interval.</source>
<translation>{count} ایستگاهی که در اعتبارسنجی متقابل، نسبت به پهنای بازه اطمینان، بیشترین خطا را دارند.</translation>
</message>
<message>
<source>The given model was taken as known: the intervals do not allow for its error.</source>
<translation>مدل را کاربر تعیین کرده و عدم قطعیت آن در بازه‌های اطمینان منظور نشده است.</translation>
</message>
<message>
<source>The results are an average over plausible variogram models, each weighted by how well it explains the data, so the intervals allow for the model being uncertain.</source>
<translation>نتایج، میانگین وزنی چند مدل محتمل واریوگرام است و هر مدلی که با داده‌ها سازگارتر باشد وزن بیشتری دارد؛ پس عدم قطعیت مدل هم در بازه‌های اطمینان منظور شده است.</translation>
</message>
<message>
<source>The data are many enough to settle the model, so the best one was used.</source>
<translation>داده‌ها برای تعیین مدل کافی است؛ پس بهترین مدل به کار رفت.</translation>
</message>
<message>
<source>The single best model was taken as known. With few stations that makes the intervals too narrow.</source>
<translation>فقط بهترین مدل به کار رفت و از عدم قطعیت آن صرف‌نظر شد. با ایستگاه‌های کم، این کار بازه‌های اطمینان را بیش از حد باریک می‌کند.</translation>
</message>
<message>
<source>Given</source>
<translation>تعیین‌شده به دست کاربر</translation>
</message>
<message>
<source>The most central of the {count} models averaged</source>
<translation>مدل میانی از {count} مدل میانگین‌گیری‌شده</translation>
</message>
<message>
<source>Variogram</source>
<translation>واریوگرام (نیم‌تغییرنما)</translation>
</message>
<message>
<source>Origin</source>
<translation>روش تعیین مدل</translation>
</message>
<message>
<source>Weight (%)</source>
<translation>وزن (%)</translation>
</message>
<message>
<source>Some of the models that were averaged.</source>
<translation>چند نمونه از مدل‌های میانگین‌گیری‌شده.</translation>
</message>
<message>
<source>Variogram models of differing family, range and nugget were weighted by their restricted likelihood ({likelihood}), with the mean and the sill integrated out ({bayes}). The 95% intervals are quantiles of the mixture of their predictive distributions.</source>
<translation>به مدل‌های واریوگرام با نوع، دامنه تأثیر و اثر قطعه‌ای متفاوت، بر پایه درست‌نمایی مقید ({likelihood}) و با انتگرال‌گیری روی میانگین و سقف ({bayes}) وزن داده شد. بازه‌های اطمینان 95 درصد، چندک‌های توزیع آمیخته پیش‌بینی این مدل‌ها هستند.</translation>
</message>
<message>
<source>The variogram model was given, and was kept in leave-one-out cross-validation.</source>
<translation>مدل واریوگرام را کاربر تعیین کرد و این مدل در اعتبارسنجی متقابل ثابت ماند.</translation>
</message>
<message>
<source>One variogram model was fitted, and was refitted for each station left out.</source>
<translation>یک مدل واریوگرام برازش یافت و با کنار گذاشتن هر ایستگاه دوباره برازش داده شد.</translation>
</message>
<message>
<source>One variogram model was fitted, and was kept for each station left out.</source>
<translation>یک مدل واریوگرام برازش یافت و با کنار گذاشتن هر ایستگاه ثابت ماند.</translation>
</message>
<message>
<source>Skill was scored by the Nash–Sutcliffe efficiency, NSE ({source}).</source>
<translation>کارایی با ضریب نش–ساتکلیف، NSE، سنجیده شد ({source}).</translation>
</message>
<message>
<source>Each covariate counted only as far as the data supported it.</source>
<translation>اثر هر متغیر کمکی به همان اندازه‌ای منظور شد که داده‌ها آن را تأیید می‌کنند.</translation>
</message>
<message>
<source>The value that the others explain worst was tested as a gross error.</source>
<translation>مقداری که کمترین سازگاری را با بقیه داده‌ها داشت، از نظر خطای فاحش آزمون شد.</translation>
</message>
<message>
<source>In leave-one-out cross-validation the models were reweighted without the station left out.</source>
<translation>در اعتبارسنجی متقابل، وزن مدل‌ها هر بار بدون ایستگاه کنارگذاشته دوباره محاسبه شد.</translation>
</message>
<message>
<source>The logarithms of the values were kriged, and transformed back.</source>
<translation>کریجینگ روی لگاریتم مقادیر انجام شد و نتایج به واحد اصلی بازگردانده شد.</translation>
</message>
<message>
<source>The square roots of the values were kriged, and transformed back.</source>
<translation>کریجینگ روی جذر مقادیر انجام شد و نتایج به واحد اصلی بازگردانده شد.</translation>
</message>
<message>
<source>Each estimate is a weighted sum of the untransformed values, so that flows add up. The model and the skewed interval came from these scales, with these weights: {scales}.</source>
<translation>هر برآورد مجموع وزنی مقادیر تبدیل‌نشده است تا بیلان آب حفظ شود. مدل و بازه اطمینان نامتقارن با این تبدیل‌ها و وزن‌ها به دست آمد: {scales}.</translation>
</message>
<message>
<source>The values were kriged on these scales, with these weights, and transformed back: {scales}.</source>
<translation>کریجینگ با این تبدیل‌ها و وزن‌ها انجام شد و نتایج به مقیاس اصلی برگشت: {scales}.</translation>
</message>
<message>
<source>Doubtful gauge</source>
<translation>ایستگاه مشکوک</translation>
</message>
<message>
<source>More results</source>
<translation>نتایج تکمیلی</translation>
</message>
<message>
<source>Diagnostics</source>
<translation>بررسی‌های تکمیلی</translation>
</message>
<message>
<source>Methods</source>
<translation>روش‌ها</translation>
</message>
<message>
<source>About this run</source>
<translation>درباره این اجرا</translation>
</message>
<message>
<source>Appendix {number}. {name}</source>
<translation>پیوست {number}: {name}</translation>
</message>
<message>
<source>{count} warning(s) (bears|bear) on this result: see “How far to trust it”.</source>
<translation>این نتیجه {count} هشدار دارد؛ بخش «اعتبار نتایج» را ببینید.</translation>
</message>
<message>
<source>Results</source>
<translation>نتایج</translation>
</message>
<message>
<source>How far to trust it</source>
<translation>اعتبار نتایج</translation>
</message>
<message>
<source>Verdict: {grade}</source>
<translation>ارزیابی: {grade}</translation>
</message>
<message>
<source>References</source>
<translation>منابع</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>سامانه مختصات</translation>
</message>
<message>
<source>Software</source>
<translation>نرم‌افزار</translation>
</message>
<message>
<source>This command repeats the run:</source>
<translation>این فرمان همین اجرا را تکرار می‌کند:</translation>
</message>
<message>
<source>Temporary layers and selections cannot be named in a command. Save these to files first: {inputs}.</source>
<translation>لایه‌های موقت و عوارض انتخاب‌شده را نمی‌توان در فرمان آورد. نخست این‌ها را در فایل ذخیره کنید: {inputs}.</translation>
</message>
<message>
<source>All the rows of Table {number}.</source>
<translation>همه سطرهای جدول {number}.</translation>
</message>
<message>
<source>Read as Figure {number}.</source>
<translation>توضیح آن مانند شکل {number} است.</translation>
</message>
<message>
<source>Read as Table {number}.</source>
<translation>توضیح آن مانند جدول {number} است.</translation>
</message>
<message>
<source>({count:,} rows)</source>
<translation>({count:,} سطر)</translation>
</message>
<message>
<source>Save as {kind}</source>
<translation>ذخیره با قالب {kind}</translation>
</message>
<message>
<source>north</source>
<translation>شمال</translation>
</message>
<message>
<source>north-east</source>
<translation>شمال شرق</translation>
</message>
<message>
<source>east</source>
<translation>شرق</translation>
</message>
<message>
<source>south-east</source>
<translation>جنوب شرق</translation>
</message>
<message>
<source>south</source>
<translation>جنوب</translation>
</message>
<message>
<source>south-west</source>
<translation>جنوب غرب</translation>
</message>
<message>
<source>west</source>
<translation>غرب</translation>
</message>
<message>
<source>north-west</source>
<translation>شمال غرب</translation>
</message>
<message>
<source>{amount} ({share:.0f}% of their mean)</source>
<translation>{amount} ({share:.0f} درصد میانگین ایستگاه‌ها)</translation>
</message>
<message>
<source>When each station is estimated from the others, the typical error (RMSE) is {rmse}, and {held} of the {count} lie inside their 95% interval.</source>
<translation>وقتی هر ایستگاه از روی بقیه برآورد شود، خطای معمول (RMSE) برابر {rmse} است و {held} ایستگاه از {count} ایستگاه درون بازه اطمینان 95 درصد قرار می‌گیرد.</translation>
</message>
<message>
<source>An NSE of 1 is perfect, and 0 is no better than the mean. A z-score is the error over its standard error: their SD is near 1 when the error bars are honest.</source>
<translation>NSE برابر 1 یعنی برآورد بی‌خطا، و صفر یعنی برآوردی در حد میانگین. نمره z نسبت خطا به خطای استاندارد است؛ اگر بازه‌های اطمینان درست باشند، انحراف معیار آن نزدیک 1 می‌شود.</translation>
</message>
<message>
<source>The z-scores, with the normal curve that they should follow.</source>
<translation>توزیع نمره‌های z در مقایسه با توزیع نرمال مورد انتظار.</translation>
</message>
<message>
<source>Observed against estimated. Good estimates lie near the line.</source>
<translation>مقادیر مشاهده‌شده در برابر برآوردشده. هر چه نقاط به خط نزدیک‌تر باشند، برآورد بهتر است.</translation>
</message>
<message>
<source>z-score</source>
<translation>نمره z</translation>
</message>
<message>
<source>Density</source>
<translation>چگالی</translation>
</message>
<message>
<source>The best model of each kind. The lower its AIC, the better it fits.</source>
<translation>بهترین مدل از هر نوع. هر چه AIC کمتر باشد، برازش بهتر است.</translation>
</message>
<message>
<source>Restricted maximum likelihood (REML)</source>
<translation>حداکثر درست‌نمایی مقید (REML)</translation>
</message>
<message>
<source>Weighted least squares</source>
<translation>حداقل مربعات وزنی</translation>
</message>
<message>
<source>The sample variogram, sized by pair count, and the model.</source>
<translation>واریوگرام تجربی و مدل آن. اندازه هر دایره متناسب با تعداد جفت‌هاست.</translation>
</message>
<message>
<source>The solid line is along the longest range, and the dashed across it.</source>
<translation>خط پیوسته مدل را در جهت بلندترین دامنه تأثیر، و خط‌چین در جهت عمود بر آن نشان می‌دهد.</translation>
</message>
<message>
<source>Distance (m)</source>
<translation>فاصله (m)</translation>
</message>
<message>
<source>Distance</source>
<translation>فاصله</translation>
</message>
<message>
<source>Eastward lag (km)</source>
<translation>گام به سمت شرق (km)</translation>
</message>
<message>
<source>Northward lag (km)</source>
<translation>گام به سمت شمال (km)</translation>
</message>
<message>
<source>By direction, in degrees clockwise from north.</source>
<translation>واریوگرام‌های جهتی. جهت‌ها برحسب درجه، ساعتگرد از شمال است.</translation>
</message>
<message>
<source>The variogram map. An elongated centre means anisotropy.</source>
<translation>نقشه واریوگرام. کشیدگی بخش مرکزی نشانه ناهمسانگردی است.</translation>
</message>
<message>
<source>Data</source>
<translation>داده‌ها</translation>
</message>
<message>
<source>SD</source>
<translation>انحراف معیار</translation>
</message>
<message>
<source>Skewness</source>
<translation>چولگی</translation>
</message>
<message>
<source>Excess kurtosis</source>
<translation>کشیدگی مازاد</translation>
</message>
<message>
<source>Shapiro–Wilk p</source>
<translation>مقدار p شاپیرو-ویلک</translation>
</message>
<message>
<source>Summary of the values: {name}.</source>
<translation>خلاصه مقادیر: {name}.</translation>
</message>
<message>
<source>The values are not normal (p &lt; 0.05). If they are skewed, a transform may help.</source>
<translation>توزیع مقادیر نرمال نیست ⁦(p &lt; 0.05)⁩. اگر چولگی دارند، تبدیل ممکن است مفید باشد.</translation>
</message>
<message>
<source>The test finds no departure from a normal distribution.</source>
<translation>آزمون، فرض نرمال بودن را رد نمی‌کند.</translation>
</message>
<message>
<source>The histogram of the values.</source>
<translation>هیستوگرام مقادیر.</translation>
</message>
<message>
<source>Kariz: a synthetic sample basin</source>
<translation>کاریز: یک حوضه نمونه ساختگی</translation>
</message>
<message>
<source>Make synthetic sample data</source>
<translation>ساخت داده‌های نمونه ساختگی</translation>
</message>
<message>
<source>Generates a river basin with data for every Kariz algorithm. It is synthetic: its coordinates are in north-west Iran, but nothing in it was measured.</source>
<translation>یک حوضه آبریز با داده برای همه الگوریتم‌های کاریز می‌سازد. این حوضه ساختگی است: مختصاتش در شمال غرب ایران است، اما هیچ چیز آن اندازه‌گیری نشده است.</translation>
</message>
<message>
<source>Gets the layers, all named synthetic_…</source>
<translation>لایه‌ها در آن نوشته می‌شوند و نام همه با ⁦synthetic_⁩ آغاز می‌شود.</translation>
</message>
<message>
<source>Lower 95% limits</source>
<translation>حدود پایین 95 درصد</translation>
</message>
<message>
<source>Upper 95% limits</source>
<translation>حدود بالای 95 درصد</translation>
</message>
<message>
<source>A column for each target.</source>
<translation>برای هر محل یک ستون.</translation>
</message>
<message>
<source>The mean flow of each target in each month, with its 95% interval.</source>
<translation>دبی میانگین ماهانه هر محل، با بازه اطمینان 95 درصد.</translation>
</message>
<message>
<source>Monthly regime</source>
<translation>رژیم ماهانه</translation>
</message>
<message>
<source>The targets' ids are empty or repeated, so feature ids name the series.</source>
<translation>شناسه محل‌ها خالی یا تکراری است؛ پس سری‌ها با شناسه عارضه نام‌گذاری شدند.</translation>
</message>
<message>
<source>Flow series at {times:,} times were estimated for {targets:,} catchment(s) from {gauges} gauges.</source>
<translation>سری دبی در {times:,} گام زمانی برای {targets:,} حوضه از {gauges} ایستگاه برآورد شد.</translation>
</message>
<message>
<source>How well the other gauges estimate each gauge's series.</source>
<translation>دقت برآورد سری هر ایستگاه از ایستگاه‌های دیگر.</translation>
</message>
<message>
<source>The mean flow of each target, from the largest down.</source>
<translation>دبی میانگین هر محل، از بزرگ به کوچک.</translation>
</message>
<message>
<source>Times</source>
<translation>تعداد گام‌های زمانی</translation>
</message>
<message>
<source>Inside the interval (%)</source>
<translation>سهم درون بازه اطمینان (%)</translation>
</message>
<message>
<source>The best gauge: {name}</source>
<translation>ایستگاه با بیشترین دقت: {name}</translation>
</message>
<message>
<source>{name}: the mean flow of each month, with its 95% interval.</source>
<translation>{name}: دبی میانگین هر ماه، با بازه اطمینان 95 درصد.</translation>
</message>
<message>
<source>{name}: the estimated flow, with its 95% band.</source>
<translation>{name}: دبی برآوردشده، با بازه اطمینان 95 درصد.</translation>
</message>
<message>
<source>Estimated from the other gauges, the median gauge's series has an NSE of {nse:.2f}. The 95% band held {held:.0f}% of the flows, and {worst:.0f}% at the worst gauge.</source>
<translation>در اعتبارسنجی متقابل، میانه NSE ایستگاه‌ها {nse:.2f} است. {held:.0f} درصد دبی‌های مشاهده‌شده درون بازه اطمینان 95 درصد است؛ کمترین سهم در یک ایستگاه {worst:.0f} درصد است.</translation>
</message>
<message>
<source>Travel time was not modelled.</source>
<translation>زمان پیمایش در مدل نیامده است.</translation>
</message>
<message>
<source>Travel times of {shortest} to {longest} hours, growing with area, did better at the gauges than none.</source>
<translation>در نظر گرفتن زمان پیمایش ({shortest} تا {longest} ساعت، بسته به مساحت) برآورد ایستگاه‌ها را بهتر کرد.</translation>
</message>
<message>
<source>Square roots of the flows were kriged, and the volume was restored.</source>
<translation>کریجینگ روی جذر دبی‌ها انجام شد و سپس حجم آب اصلاح شد.</translation>
</message>
<message>
<source>A river was taken as dry when most of its gauges were.</source>
<translation>هرگاه بیشترِ ایستگاه‌های مبنای یک رودخانه خشک بودند، آن رودخانه هم خشک گرفته شد.</translation>
</message>
<message>
<source>The flow at each time was estimated by Top-Kriging ({source}) from the gauges that reported then, with one variogram for all times.</source>
<translation>دبی هر زمان با کریجینگ توپولوژیکی ({source}) از ایستگاه‌هایی که در آن زمان آمار داشتند برآورد شد، با یک واریوگرام برای همه زمان‌ها.</translation>
</message>
<message>
<source>Patterns of missing gauges</source>
<translation>الگوهای نبود داده در ایستگاه‌ها</translation>
</message>
<message>
<source>The model is fitted to flows relative to the mean of each time. Only its shape affects the estimates.</source>
<translation>مدل به نسبت دبی‌ها به میانگین هر زمان برازش شده است. فقط شکل آن بر برآوردها اثر دارد.</translation>
</message>
<message>
<source>Only {first} to {last} is shown, round the highest flow.</source>
<translation>نمودار فقط دوره {first} تا {last} را نشان می‌دهد که بیشترین دبی در آن رخ داده است.</translation>
</message>
<message>
<source>Bands {first} and {second} have the same date. Keep one band for each time.</source>
<translation>باندهای {first} و {second} تاریخ یکسان دارند. برای هر زمان فقط یک باند نگه دارید.</translation>
</message>
<message>
<source>Such as CHIRPS or ERA5: a GeoTIFF or NetCDF with a band for each time, in any CRS. It counts as far as the gauges bear it out. Shorter steps are summed.</source>
<translation>مانند CHIRPS یا ERA5: فایل GeoTIFF یا NetCDF با یک باند برای هر زمان، در هر سامانه مختصاتی. تنها به اندازه‌ای اثر دارد که باران‌سنج‌ها تأییدش کنند. گام‌های کوتاه‌تر با هم جمع می‌شوند.</translation>
</message>
<message>
<source>Satellite or reanalysis rain</source>
<translation>بارش ماهواره‌ای یا بازتحلیل</translation>
</message>
<message>
<source>Such as 1983-01-01 or 1361/10/11; the bands then follow at the series' step. Unset: the dates in the file, or else one band for each time of the series.</source>
<translation>مانند 1983-01-01 یا 1361/10/11؛ باندهای بعدی با گام زمانی سری پیش می‌روند. اگر خالی بماند: تاریخ‌های درون فایل، وگرنه یک باند برای هر زمان سری.</translation>
</message>
<message>
<source>Date of its first band</source>
<translation>تاریخ نخستین باند آن</translation>
</message>
<message>
<source>“{name}” has no CRS, and was taken as degrees.</source>
<translation>«{name}» سامانه مختصات ندارد و مختصات آن درجه فرض شد.</translation>
</message>
<message>
<source>Its bands run from {first} to {last}, and cover no time of the series, which runs from {start} to {end}.</source>
<translation>باندهای آن از {first} تا {last} هستند و هیچ زمانی از سری را که از {start} تا {end} است در بر نمی‌گیرند.</translation>
</message>
<message>
<source>“{name}” has no band for {count:,} time(s) of the series: {dates}.</source>
<translation>«{name}» برای {count:,} زمان از سری باند ندارد: {dates}.</translation>
</message>
<message>
<source>It could not be opened as a raster.</source>
<translation>به‌صورت رستر باز نشد.</translation>
</message>
<message>
<source>The file has several variables: {names}. Add the one that is rain to the map, and choose that layer.</source>
<translation>فایل چند متغیر دارد: {names}. متغیر بارش را به نقشه اضافه کنید و همان لایه را انتخاب کنید.</translation>
</message>
<message>
<source>The variable “{name}” was read as rain.</source>
<translation>متغیر «{name}» به‌عنوان بارش خوانده شد.</translation>
</message>
<message>
<source>“{text}” is not a date such as 1983-01-01.</source>
<translation>«{text}» تاریخی مانند 1983-01-01 نیست.</translation>
</message>
<message>
<source>The gridded rain was dated from {date}, at the series' step.</source>
<translation>تاریخ باندهای بارش شبکه‌بندی‌شده از {date} و با گام زمانی سری تعیین شد.</translation>
</message>
<message>
<source>The gridded rain was dated from its file.</source>
<translation>تاریخ باندهای بارش شبکه‌بندی‌شده از خود فایل خوانده شد.</translation>
</message>
<message>
<source>It has one band, and needs one for each time. Give a DEM or a map of mean rainfall under {parameter}.</source>
<translation>این رستر یک باند دارد، ولی برای هر زمان یک باند لازم است. مدل رقومی ارتفاع یا نقشه میانگین بارش را در {parameter} وارد کنید.</translation>
</message>
<message>
<source>Its {count:,} bands have no dates, and the series has {times:,} times. Give {parameter}.</source>
<translation>{count:,} باند آن تاریخ ندارند و سری {times:,} زمان دارد. {parameter} را وارد کنید.</translation>
</message>
<message>
<source>The gridded rain has no dates. Its bands were taken as the times of the series in order, from {date}.</source>
<translation>بارش شبکه‌بندی‌شده تاریخ ندارد. باندهای آن به ترتیب، زمان‌های سری از {date} فرض شدند.</translation>
</message>
<message>
<source>Rainfall series for basins and points</source>
<translation>سری بارش برای حوضه‌ها و نقاط</translation>
</message>
<message>
<source>Kriges every day or month of a rainfall series: the mean over each basin, the value at each point, and the gauges' own gaps, all with errors. The report scores it beside inverse distance and Thiessen polygons. Satellite or reanalysis rain can help where gauges are few, and each time can be mapped.</source>
<translation>بارش هر روز یا ماه را با کریجینگ برآورد می‌کند: میانگین هر حوضه، مقدار هر نقطه و خلأهای آماری خود باران‌سنج‌ها، همه با خطا. گزارش دقت آن را با روش عکس فاصله و چندضلعی‌های تیسن مقایسه می‌کند. جایی که باران‌سنج کم است بارش ماهواره‌ای یا بازتحلیل می‌تواند کمک کند، و برای هر زمان می‌توان نقشه گرفت.</translation>
</message>
<message>
<source>A point for each gauge.</source>
<translation>یک نقطه برای هر ایستگاه.</translation>
</message>
<message>
<source>Basins get their mean, and points their own value. Unset: only gaps.</source>
<translation>برای حوضه‌ها میانگین و برای نقاط مقدار همان نقطه برآورد می‌شود. اگر خالی بماند: فقط خلأهای آماری.</translation>
</message>
<message>
<source>Rasters used as an external drift, such as a DEM.</source>
<translation>رسترهایی که روند خارجی را می‌سازند، مانند مدل رقومی ارتفاع.</translation>
</message>
<message>
<source>A row for each target and time, with the estimate and its 95% interval.</source>
<translation>یک سطر برای هر محل و هر زمان، با برآورد و بازه اطمینان 95 درصد.</translation>
</message>
<message>
<source>Series of the targets</source>
<translation>سری محل‌های برآورد</translation>
</message>
<message>
<source>The gauges' own records. `filled` is 1 where a gap was estimated.</source>
<translation>آمار خود ایستگاه‌ها. هر جا خلأ بازسازی شده باشد، `filled` برابر 1 است.</translation>
</message>
<message>
<source>Records with gaps filled</source>
<translation>آمار بازسازی‌شده</translation>
</message>
<message>
<source>Each value beside its estimate as a new site, and as a gap.</source>
<translation>هر مقدار در کنار برآورد آن، یک بار به‌عنوان محل جدید و یک بار به‌عنوان خلأ آماری.</translation>
</message>
<message>
<source>A band for each time, over the basins or else round the gauges.</source>
<translation>یک باند برای هر زمان، روی حوضه‌ها یا در نبود آن‌ها پیرامون باران‌سنج‌ها.</translation>
</message>
<message>
<source>Rainfall maps</source>
<translation>نقشه‌های بارش</translation>
</message>
<message>
<source>Root mean square error in a gap</source>
<translation>ریشه میانگین مربعات خطا در خلأ آماری</translation>
</message>
<message>
<source>RMSE of the gauges alone</source>
<translation>RMSE باران‌سنج‌ها به‌تنهایی</translation>
</message>
<message>
<source>RMSE of the gridded rain alone</source>
<translation>RMSE بارش شبکه‌بندی‌شده به‌تنهایی</translation>
</message>
<message>
<source>Fields used as an external drift. The targets must have them too.</source>
<translation>فیلدهایی که روند خارجی را می‌سازند. محل‌های برآورد هم باید آن‌ها را داشته باشند.</translation>
</message>
<message>
<source>The errors of each time follow how much its gauges disagree. Off: the given model's sill holds at all times.</source>
<translation>خطای هر زمان از میزان اختلاف ایستگاه‌ها در همان زمان پیروی می‌کند. خاموش: سقف مدل داده‌شده برای همه زمان‌ها به کار می‌رود.</translation>
</message>
<message>
<source>Size the errors by each time</source>
<translation>تعیین اندازه خطا برای هر زمان</translation>
</message>
<message>
<source>That makes {count:,} values, over the limit of {limit:,}. Select fewer targets, or use a longer time step.</source>
<translation>حاصل {count:,} مقدار است و حداکثر مجاز {limit:,} است. محل‌های کمتر یا گام زمانی بلندتری انتخاب کنید.</translation>
</message>
<message>
<source>Each time was kriged from the gauges that reported ({source}). A basin's value is the mean over a lattice of points inside it. No estimate is below zero.</source>
<translation>بارش هر گام زمانی با کریجینگ از ایستگاه‌های دارای آمار برآورد شد ({source}). بارش هر حوضه میانگین شبکه‌ای از نقاط درون آن است. هیچ برآوردی منفی نیست.</translation>
</message>
<message>
<source>One variogram was fitted to the square roots of all wet times together. A place was left dry where its kriged chance of rain was low. Intervals were sized on square roots, and calibrated on other gauges left out. A gap was corrected by a ridge regression on the gauge's own errors at other times.</source>
<translation>یک واریوگرام بر جذر بارش همه زمان‌های بارانی برازش یافت. هر جا احتمال برآوردشده بارش کم بود، بارش صفر در نظر گرفته شد. بازه‌های اطمینان در مقیاس جذر محاسبه و با اعتبارسنجی متقابل ایستگاه‌های دیگر واسنجی شد. برآورد هر خلأ با رگرسیون ریج بر خطاهای همان ایستگاه در زمان‌های دیگر اصلاح شد.</translation>
</message>
<message>
<source>The RMSE is {gauges} with the gauges alone, {product} with the gridded rain alone, and {together} with the two together.</source>
<translation>مقدار RMSE با باران‌سنج‌ها به‌تنهایی {gauges}، با بارش شبکه‌بندی‌شده به‌تنهایی {product} و با تلفیق آن دو {together} است.</translation>
</message>
<message>
<source>That is for the {share:.0f}% of the gauges' values that it covers.</source>
<translation>این ارقام برای {share:.0f} درصد از مقادیر باران‌سنج‌هاست که محصول آن‌ها را در بر می‌گیرد.</translation>
</message>
<message>
<source>The gridded rain lowers the error by {gain:.0%}, and was used.</source>
<translation>بارش شبکه‌بندی‌شده خطا را {gain:.0%} کم می‌کند و به کار رفت.</translation>
</message>
<message>
<source>These data do not allow a clear gain from the gridded rain; it counts only as far as the gauges bear it out.</source>
<translation>با این داده‌ها بهبود روشنی از بارش شبکه‌بندی‌شده به دست نمی‌آید؛ اثر آن تنها به اندازه‌ای است که باران‌سنج‌ها تأیید می‌کنند.</translation>
</message>
<message>
<source>These data do not allow a gain from the gridded rain, so it was not used.</source>
<translation>با این داده‌ها بهبودی از بارش شبکه‌بندی‌شده به دست نمی‌آید، بنابراین به کار نرفت.</translation>
</message>
<message>
<source>With the gridded rain, the targets' total is {ratio:.0%} of what the gauges alone give. No gauge tests what it adds far from the network.</source>
<translation>با بارش شبکه‌بندی‌شده، مجموع بارش محل‌های برآورد {ratio:.0%} مقداری است که باران‌سنج‌ها به‌تنهایی می‌دهند. آنچه این محصول دور از شبکه می‌افزاید با هیچ باران‌سنجی آزموده نشده است.</translation>
</message>
<message>
<source>The mean {step} rainfall of {name} is {mean}.</source>
<translation>میانگین بارش {step} در {name} برابر {mean} است.</translation>
</message>
<message>
<source>The mean {step} rainfall of the {count} targets runs from {low} to {high}.</source>
<translation>میانگین بارش {step} در {count} محل برآورد از {low} تا {high} است.</translation>
</message>
<message>
<source>The series runs from {first} to {last}, and rests on {gauges} gauges, in whose records {gaps:,} gap(s) (was|were) filled.</source>
<translation>سری از {first} تا {last} است و بر {gauges} باران‌سنج تکیه دارد که {gaps:,} خلأ در آمار آن‌ها بازسازی شد.</translation>
</message>
<message>
<source>Mean {step} rainfall</source>
<translation>میانگین بارش {step}</translation>
</message>
<message>
<source>The mean of the maps.</source>
<translation>میانگین نقشه‌ها.</translation>
</message>
<message>
<source>The mean at each gauge.</source>
<translation>میانگین هر ایستگاه.</translation>
</message>
<message>
<source>Greatest</source>
<translation>حداکثر</translation>
</message>
<message>
<source>Mean standard error when wet</source>
<translation>میانگین خطای استاندارد در زمان‌های بارانی</translation>
</message>
<message>
<source>The series of each target, in brief.</source>
<translation>خلاصه سری هر محل.</translation>
</message>
<message>
<source>The series of {name}, with its 95% band.</source>
<translation>سری {name} با بازه اطمینان 95 درصد.</translation>
</message>
<message>
<source>Only the part round its greatest value is shown.</source>
<translation>فقط بخش پیرامون حداکثر آن نشان داده شده است.</translation>
</message>
<message>
<source>Rainfall</source>
<translation>بارش</translation>
</message>
<message>
<source>Does the gridded rain help?</source>
<translation>آیا بارش شبکه‌بندی‌شده کمکی می‌کند؟</translation>
</message>
<message>
<source>Gauges alone</source>
<translation>فقط باران‌سنج‌ها</translation>
</message>
<message>
<source>Gridded rain alone</source>
<translation>فقط بارش شبکه‌بندی‌شده</translation>
</message>
<message>
<source>The two together</source>
<translation>تلفیق آن دو</translation>
</message>
<message>
<source>Source</source>
<translation>منبع</translation>
</message>
<message>
<source>The gridded rain “{name}” beside the gauges, at gauges left out.</source>
<translation>مقایسه بارش شبکه‌بندی‌شده «{name}» با باران‌سنج‌ها در اعتبارسنجی متقابل.</translation>
</message>
<message>
<source>Alone, the product is scored by the cell that holds each gauge. If it was itself corrected with these gauges, its scores here flatter it.</source>
<translation>دقت محصول به‌تنهایی با مقدار سلولی سنجیده شده است که هر باران‌سنج در آن قرار دارد. اگر خود محصول با همین باران‌سنج‌ها تصحیح شده باشد، دقت آن اینجا بیش از واقع نشان داده می‌شود.</translation>
</message>
<message>
<source>Each time's band was a covariate, scaled to the gauges' total, with a slope of about {slope:.2f}, where 1 is full trust. The product's long-term pattern had a slope of {pattern:.2f}. Both were fitted anew without the gauges being tested.</source>
<translation>باند هر زمان پس از هم‌مقیاس شدن با مجموع بارش باران‌سنج‌ها به‌عنوان متغیر کمکی به کار رفت، با شیب حدود {slope:.2f} (1 یعنی اعتماد کامل). شیب الگوی بلندمدت محصول {pattern:.2f} بود. در اعتبارسنجی، هر دو شیب بدون باران‌سنج‌های مورد آزمون دوباره برازش شدند.</translation>
</message>
<message>
<source>Stuck</source>
<translation>مقدار ثابت</translation>
</message>
<message>
<source>Spike</source>
<translation>جهش</translation>
</message>
<message>
<source>Doubt</source>
<translation>مورد تردید</translation>
</message>
<message>
<source>From</source>
<translation>از</translation>
</message>
<message>
<source>To</source>
<translation>تا</translation>
</message>
<message>
<source>Values that the neighbours contradict.</source>
<translation>مقادیری که با باران‌سنج‌های مجاور نمی‌خوانند.</translation>
</message>
<message>
<source>At a place with no gauge the RMSE is {new}; inverse distance has {simple}. In a gauge's own gap it is {gap}.</source>
<translation>مقدار RMSE در محل فاقد ایستگاه با کریجینگ {new} و با روش عکس فاصله {simple} است. در بازسازی خلأ آماری، RMSE برابر {gap} است.</translation>
</message>
<message>
<source>Kriging, at a new site</source>
<translation>کریجینگ، در محل جدید</translation>
</message>
<message>
<source>Kriging, in a gap</source>
<translation>کریجینگ، در خلأ آماری</translation>
</message>
<message>
<source>As a new site, a gauge is estimated with nothing of its own. As a gap, its other dates may help. Intervals are counted at times with rain somewhere. The mean over a basin errs less than a point does, but no gauge can test that.</source>
<translation>در حالت «محل جدید» هیچ داده‌ای از خود ایستگاه به کار نمی‌رود، اما در حالت «خلأ آماری» آمار زمان‌های دیگر آن به کار می‌رود. بازه‌های اطمینان فقط در زمان‌های بارانی سنجیده شده است. خطای میانگین حوضه از خطای نقطه‌ای کمتر است، اما با آمار ایستگاه‌ها نمی‌توان آن را آزمود.</translation>
</message>
<message>
<source>The error of each gauge as a new site.</source>
<translation>خطای هر ایستگاه به‌عنوان محل جدید.</translation>
</message>
<message>
<source>Gaps filled</source>
<translation>خلأهای بازسازی‌شده</translation>
</message>
<message>
<source>{output} can hold {limit:,} times, and the series has {count:,}. Give a shorter period, or a longer time step.</source>
<translation>{output} حداکثر {limit:,} زمان را در خود جا می‌دهد و سری {count:,} زمان دارد. دوره کوتاه‌تر یا گام زمانی بلندتری بدهید.</translation>
</message>
<message>
<source>{output} needs its covariates everywhere. Give them as {rasters}, not as fields.</source>
<translation>{output} به متغیرهای کمکی در همه‌جا نیاز دارد. آن‌ها را به‌جای فیلد در {rasters} وارد کنید.</translation>
</message>
<message>
<source>The covariate rasters have no value in the area of the maps.</source>
<translation>رسترهای کمکی در محدوده نقشه‌ها هیچ مقداری ندارند.</translation>
</message>
<message>
<source>{count:,} cell(s) (lacks|lack) a covariate, and (is|are) empty.</source>
<translation>{count:,} سلول متغیر کمکی ندارد و خالی مانده است.</translation>
</message>
<message>
<source>Rainfall maps: {date}</source>
<translation>نقشه‌های بارش: {date}</translation>
</message>
<message>
<source>Rainfall cannot be negative, but {gauge} has {value:g} at {date}. If that marks a gap, enter it under {missing}.</source>
<translation>بارش نمی‌تواند منفی باشد، اما مقدار {gauge} در {date} برابر {value:g} است. اگر این عدد نشانه خلأ است، آن را در {missing} وارد کنید.</translation>
</message>
<message>
<source>{gauge} has {value:g} on {date}, when the wettest neighbour has {around:g}. It may be a slip; the value was used.</source>
<translation>{gauge} در {date} مقدار {value:g} دارد، در حالی که حداکثر بارش ایستگاه‌های مجاور {around:g} است. شاید اشتباه ثبت باشد؛ این مقدار به کار رفت.</translation>
</message>
<message>
<source>{gauge} stays at {value:g} from {first} to {last}, though its neighbours had clear rain {count:,} times. It may be stuck; its values were used.</source>
<translation>{gauge} از {first} تا {last} روی {value:g} ثابت مانده است، در حالی که ایستگاه‌های مجاور {count:,} بار بارش قابل‌توجه داشته‌اند. شاید خراب باشد؛ مقادیر آن به کار رفت.</translation>
</message>
<message>
<source>More values are doubtful at {names}.</source>
<translation>مقادیر مشکوک دیگری هم در {names} هست.</translation>
</message>
<message>
<source>To leave those values out, enter this under {parameter}: {text}</source>
<translation>برای کنار گذاشتن این مقادیر، این متن را در {parameter} وارد کنید: {text}</translation>
</message>
<message>
<source>No gauge has a value at {count:,} time(s), so the estimates are empty: {dates}.</source>
<translation>در {count:,} زمان هیچ باران‌سنجی مقدار ندارد و برآوردها خالی‌اند: {dates}.</translation>
</message>
<message>
<source>At {count:,} time(s) only one gauge reported, or two that agree, so the estimates say nothing sure about other places: {dates}.</source>
<translation>در {count:,} زمان فقط یک باران‌سنج، یا دو باران‌سنج با مقدار یکسان، آمار دارد؛ بنابراین برآورد محل‌های دیگر مطمئن نیست: {dates}.</translation>
</message>
<message>
<source>“{name}” has cells of {code:g}, which were taken as gaps.</source>
<translation>سلول‌های با مقدار {code:g} در «{name}» نبود داده فرض شدند.</translation>
</message>
<message>
<source>“{name}” has no values at {places}.</source>
<translation>«{name}» در {places} مقداری ندارد.</translation>
</message>
<message>
<source>“{name}” is empty at {count:,} time(s) of the series: {dates}.</source>
<translation>«{name}» در {count:,} زمان از سری خالی است: {dates}.</translation>
</message>
<message>
<source>one step earlier</source>
<translation>یک گام زودتر</translation>
</message>
<message>
<source>one step later</source>
<translation>یک گام دیرتر</translation>
</message>
<message>
<source>“{name}” would agree better with the gauges if its bands were dated {shift}. The gauges' day may end in the morning. To try that, set {parameter}.</source>
<translation>اگر تاریخ باندهای «{name}» {shift} بود، با باران‌سنج‌ها سازگارتر می‌شد. شاید روز باران‌سنجی صبح به پایان می‌رسد. برای آزمودن آن، {parameter} را وارد کنید.</translation>
</message>
<message>
<source>“{name}” seems to be in another unit. It was multiplied by {factor:.3g}, which gives it the gauges' total.</source>
<translation>به نظر می‌رسد واحد «{name}» متفاوت است. در {factor:.3g} ضرب شد تا مجموع آن با باران‌سنج‌ها برابر شود.</translation>
</message>
<message>
<source>For a wide table: one field for each year or event.</source>
<translation>برای جدولی که هر سال یا رویداد در آن یک ستون دارد.</translation>
</message>
<message>
<source>For a long table, together with the time field.</source>
<translation>برای جدولی که هر مقدار در آن یک سطر دارد؛ همراه با فیلد زمان.</translation>
</message>
<message>
<source>Rainfall field</source>
<translation>فیلد بارش</translation>
</message>
<message>
<source>For a long table: the year or the date of each value.</source>
<translation>برای جدولی که هر مقدار در آن یک سطر دارد: سال یا تاریخ آن مقدار.</translation>
</message>
<message>
<source>Daily or monthly records are summed to the step that the network is for.</source>
<translation>آمار روزانه یا ماهانه تا گام زمانی طراحی شبکه جمع زده می‌شود.</translation>
</message>
<message>
<source>Unset: Mehr or October, unless calendar years leave fewer part-years.</source>
<translation>اگر خالی بماند: مهر یا اکتبر، مگر آنکه سال تقویمی سال‌های ناقص کمتری بدهد.</translation>
</message>
<message>
<source>Give either the year fields, or a rainfall field with a time field, or a series.</source>
<translation>یکی از این سه را بدهید: فیلدهای سال، فیلد بارش همراه با فیلد زمان، یا یک سری.</translation>
</message>
<message>
<source>{count} gauge(s) (has|have) under {years} years of data, and (was|were) left out: {names}.</source>
<translation>{count} باران‌سنج کمتر از {years} سال آمار دارد و کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>{count} value(s) (repeats|repeat) a gauge and a time, and (was|were) merged by their mean.</source>
<translation>{count} مقدار برای یک باران‌سنج و یک زمان تکراری است. میانگین آن‌ها به کار رفت.</translation>
</message>
<message>
<source>The dates are irregular, so each one is taken as an event.</source>
<translation>تاریخ‌ها نامنظم است؛ پس هر تاریخ یک رویداد به شمار آمد.</translation>
</message>
<message>
<source>The {source} records were summed to {count} {step} totals from {first}. A total with a gap was left empty.</source>
<translation>آمار {source} از {first} به {count} مجموع {step} تبدیل شد. هر مجموعی که خلأ داشت خالی ماند.</translation>
</message>
<message>
<source>Top-Kriging of flow series</source>
<translation>کریجینگ توپولوژیکی سری دبی</translation>
</message>
<message>
<source>Estimates a whole flow series for each ungauged catchment, from the gauges that reported at each time, with a 95% interval for each time and the mean flow of each month. It allows for travel time where the gauges show that this helps.</source>
<translation>برای هر حوضه فاقد آمار، سری کامل دبی را از ایستگاه‌هایی که در هر زمان آمار دارند برآورد می‌کند، همراه با بازه اطمینان 95 درصد هر زمان و دبی میانگین هر ماه. اگر آمار ایستگاه‌ها نشان دهد که سودمند است، زمان پیمایش را هم در نظر می‌گیرد.</translation>
</message>
<message>
<source>Keeps dry spells, and uses square roots and travel times where they do better at the gauges. Off, or with a given variogram, each time is a plain weighted mean.</source>
<translation>دوره‌های خشکی را حفظ می‌کند، و جذر و زمان پیمایش را اگر در ایستگاه‌ها نتیجه بهتری بدهند به کار می‌برد. اگر خاموش باشد یا واریوگرام داده شود، برآورد هر زمان یک میانگین وزنی ساده است.</translation>
</message>
<message>
<source>Refine by leave-one-out</source>
<translation>بهبود برآورد با اعتبارسنجی متقابل</translation>
</message>
<message>
<source>Output layout</source>
<translation>چیدمان خروجی</translation>
</message>
<message>
<source>A long table holds the 95% limits too, and takes far longer to write.</source>
<translation>چیدمان سطری حدود اطمینان 95 درصد را هم دارد، ولی نوشتن آن بسیار بیشتر طول می‌کشد.</translation>
</message>
<message>
<source>A column for each target</source>
<translation>یک ستون برای هر محل</translation>
</message>
<message>
<source>A row for each target and time</source>
<translation>یک سطر برای هر محل و زمان</translation>
</message>
<message>
<source>Estimated series</source>
<translation>سری‌های برآوردشده</translation>
</message>
<message>
<source>In the unit of the gauged series.</source>
<translation>به واحد سری‌های اندازه‌گیری‌شده.</translation>
</message>
<message>
<source>Each gauge with the NSE and KGE of its series estimated from the others, and the share of its flows inside the 95% interval.</source>
<translation>هر ایستگاه با NSE و KGE سری برآوردشده از ایستگاه‌های دیگر، و سهمی از دبی‌هایش که در بازه اطمینان 95 درصد افتاده است.</translation>
</message>
<message>
<source>Median NSE</source>
<translation>میانه NSE</translation>
</message>
<message>
<source>Median KGE</source>
<translation>میانه KGE</translation>
</message>
<message>
<source>Share of flows inside the 95% interval</source>
<translation>سهم دبی‌های درون بازه اطمینان 95 درصد</translation>
</message>
<message>
<source>{targets:,} targets at {times:,} times are too many: the limits are {columns:,} columns and {values:,} values. Select fewer targets.</source>
<translation>{targets:,} محل در {times:,} زمان بیش از حد است: حداکثر مجاز {columns:,} ستون و {values:,} مقدار است. محل‌های کمتری انتخاب کنید.</translation>
</message>
<message>
<source>NSE of each gauge's series</source>
<translation>NSE سری هر ایستگاه</translation>
</message>
<message>
<source>Samples to a validated risk map</source>
<translation>از نمونه‌ها تا نقشه ریسک اعتبارسنجی‌شده</translation>
</message>
<message>
<source>Runs Gaussian and indicator simulation, checks both at samples left out or at held-out points, and maps the risk from both.</source>
<translation>شبیه‌سازی گوسی و شاخص را اجرا می‌کند، هر دو را در نمونه‌های کنارگذاشته یا نقاط اعتبارسنجی می‌سنجد و نقشه ریسک را از هر دو می‌سازد.</translation>
</message>
<message>
<source>{name}: the 90% intervals hold {held} of {count} values that it never saw, and G is {g:.2f}.</source>
<translation>{name}: از {count} نمونه اعتبارسنجی، {held} نمونه در بازه اطمینان 90 درصد است و G برابر {g:.2f} است.</translation>
</message>
<message>
<source>The held-out points.</source>
<translation>نقاط اعتبارسنجی.</translation>
</message>
<message>
<source>Scores at held-out points.</source>
<translation>معیارها در نقاط اعتبارسنجی.</translation>
</message>
<message>
<source>Ties: a true value that equals some of its realisations, as zeros often do, is spread evenly over their ranks. It counts as held by the part of those ranks that an interval covers, so ties neither flatter nor penalise a simulation.</source>
<translation>اگر مقدار واقعی با مقدار چند تحقق برابر باشد (مثلاً صفر)، به‌طور یکنواخت میان رتبه‌های آن‌ها تقسیم می‌شود و فقط سهمی که درون بازه می‌افتد به حساب می‌آید. پس مقادیر برابر، ارزیابی را اریب نمی‌کنند.</translation>
</message>
<message>
<source>Width of the 90% interval</source>
<translation>پهنای بازه اطمینان 90 درصد</translation>
</message>
<message>
<source>Realisations</source>
<translation>تحقق‌ها</translation>
</message>
<message>
<source>Inside the 90% interval (%)</source>
<translation>سهم درون بازه اطمینان 90 درصد</translation>
</message>
<message>
<source>Scores at samples that each simulation left out.</source>
<translation>نتایج اعتبارسنجی متقابل هر شبیه‌سازی.</translation>
</message>
<message>
<source>Probability of the interval</source>
<translation>احتمال بازه</translation>
</message>
<message>
<source>Share of true values held</source>
<translation>سهم مقادیر واقعی درون بازه</translation>
</message>
<message>
<source>G is 1 when every interval holds the truth as often as it claims. The CRPS is lowest for narrow intervals that hold. U is the mean variance.</source>
<translation>اگر فراوانی مقادیر واقعی درون هر بازه با احتمال آن بازه برابر باشد، G برابر 1 است. هر چه بازه‌ها باریک‌تر و درست‌تر باشند، CRPS کمتر است. U میانگین واریانس است.</translation>
</message>
<message>
<source>The accuracy plot. Below the line, the intervals are too narrow.</source>
<translation>نمودار صحت. اگر منحنی زیر خط قطری باشد، بازه‌های اطمینان بیش از حد باریک‌اند.</translation>
</message>
<message>
<source>The mean width of the intervals that hold the truth.</source>
<translation>میانگین پهنای بازه‌هایی که مقدار واقعی را در بر دارند.</translation>
</message>
<message>
<source>Width</source>
<translation>پهنا</translation>
</message>
<message>
<source>The intervals were checked by the accuracy plot and its goodness statistic, G ({source}), at values that the simulation did not use.</source>
<translation>بازه‌های اطمینان با نمودار صحت و آماره نکویی آن، G ({source})، در نمونه‌هایی سنجیده شد که در شبیه‌سازی به کار نرفته بودند.</translation>
</message>
<message>
<source>The two simulations do equally well: their CRPS differs by under 3%.</source>
<translation>دو شبیه‌سازی هم‌ترازند و اختلاف CRPS آن‌ها کمتر از 3 درصد است.</translation>
</message>
<message>
<source>{name} does better: its CRPS is {gain:.0f}% lower.</source>
<translation>{name} بهتر است و CRPS آن {gain:.0f} درصد کمتر است.</translation>
</message>
<message>
<source>The probability map is the chance of being beyond it. Unset: the median of the samples.</source>
<translation>نقشه احتمال، احتمال عبور از این مقدار را نشان می‌دهد. اگر خالی بماند: میانه نمونه‌ها.</translation>
</message>
<message>
<source>How many equally likely maps to draw.</source>
<translation>چند نقشه هم‌احتمال ساخته شود.</translation>
</message>
<message>
<source>Crowded samples count for less in the histogram. Unset: automatic; 0: off.</source>
<translation>نمونه‌های متراکم در هیستوگرام وزن کمتری می‌گیرند. اگر خالی بماند: خودکار؛ 0: خاموش.</translation>
</message>
<message>
<source>Declustering cell size (m)</source>
<translation>اندازه سلول خوشه‌زدایی (m)</translation>
</message>
<message>
<source>The least value that can be drawn.</source>
<translation>کمترین مقدار ممکن در شبیه‌سازی.</translation>
</message>
<message>
<source>Upper bound</source>
<translation>کران بالا</translation>
</message>
<message>
<source>The greatest value that can be drawn.</source>
<translation>بیشترین مقدار ممکن در شبیه‌سازی.</translation>
</message>
<message>
<source>With no bound set, values can pass the most extreme samples; data that are never negative stay so. Off: they end at those samples.</source>
<translation>اگر کرانی تعیین نشود، مقادیر می‌توانند از کمترین و بیشترین نمونه فراتر بروند؛ البته برای داده‌های نامنفی، مقدار منفی تولید نمی‌شود. خاموش: مقادیر به دامنه نمونه‌ها محدود می‌شوند.</translation>
</message>
<message>
<source>Extend the tails</source>
<translation>گسترش دنباله‌های توزیع</translation>
</message>
<message>
<source>How many samples and earlier cells inform each cell. Unset: 16 to 48, more for a larger nugget.</source>
<translation>تعداد نمونه‌ها و سلول‌های پیشین که در هر سلول به کار می‌روند. اگر خالی بماند: 16 تا 48، و برای اثر قطعه‌ای بزرگ‌تر، بیشتر.</translation>
</message>
<message>
<source>Path</source>
<translation>مسیر</translation>
</message>
<message>
<source>A new path for each realisation is far slower, and hardly changes the summaries.</source>
<translation>مسیر جدید برای هر تحقق بسیار کندتر است و خلاصه‌ها را چندان تغییر نمی‌دهد.</translation>
</message>
<message>
<source>Shared by all realisations</source>
<translation>مشترک میان همه تحقق‌ها</translation>
</message>
<message>
<source>New for each realisation</source>
<translation>جدید برای هر تحقق</translation>
</message>
<message>
<source>First realisation</source>
<translation>شماره نخستین تحقق</translation>
</message>
<message>
<source>Splits a large run: 1 to 100 and 101 to 200 together equal 1 to 200.</source>
<translation>اجرای بزرگ را تقسیم می‌کند: 1 تا 100 و 101 تا 200 روی هم برابر 1 تا 200 است.</translation>
</message>
<message>
<source>A band for each realisation, for risk maps and validation.</source>
<translation>یک باند برای هر تحقق، برای نقشه ریسک و اعتبارسنجی.</translation>
</message>
<message>
<source>Goodness, G</source>
<translation>آماره نکویی، G</translation>
</message>
<message>
<source>The probability map is {event}.</source>
<translation>نقشه، احتمال {event} را نشان می‌دهد.</translation>
</message>
<message>
<source>{what}: realisations, {method}</source>
<translation>{what}: تحقق‌ها، {method}</translation>
</message>
<message>
<source>A stack holds at most {limit:,} realisations. Split the run, or turn the stack off.</source>
<translation>هر رستر چندباندی حداکثر {limit:,} تحقق جا می‌دهد. اجرا را تقسیم یا خروجی آن را خاموش کنید.</translation>
</message>
<message>
<source>Rasters that may explain the values, such as a DEM for temperature. The report says whether they did.</source>
<translation>رسترهایی که ممکن است مقادیر را توضیح دهند، مانند DEM برای دما. گزارش می‌گوید مؤثر بوده‌اند یا نه.</translation>
</message>
<message>
<source>{count} samples share the least value, {value:g}. Covariates and a trend blur such a floor, so chances for a threshold near it are unreliable. For one, leave them out.</source>
<translation>{count} نمونه همگی برابر با حداقل داده‌ها، یعنی {value:g}، هستند. متغیر کمکی و روند چنین کفی را محو می‌کنند و احتمال برای آستانه نزدیک به آن قابل اعتماد نیست. برای چنین آستانه‌ای آن‌ها را کنار بگذارید.</translation>
</message>
<message>
<source>The covariate raster “{name}” leaves no cell of the map with a value. Check its extent and its CRS.</source>
<translation>با رستر کمکی «{name}» هیچ سلولی از نقشه مقدار ندارد. محدوده و سامانه مختصات آن را بررسی کنید.</translation>
</message>
<message>
<source>The map and its areas leave out {count:,} cell(s) of {total:,}, where the covariate raster “{name}” has no value.</source>
<translation>از {total:,} سلول، {count:,} سلول که رستر کمکی «{name}» در آن‌ها مقدار ندارد، در نقشه و مساحت‌ها نیامده است.</translation>
</message>
<message>
<source>{what} is above {limit}</source>
<translation>{what} بیش از {limit}</translation>
</message>
<message>
<source>{what} is at most {limit}</source>
<translation>{what} کمتر یا مساوی {limit}</translation>
</message>
<message>
<source>Sample of at most {limit}</source>
<translation>نمونه کمتر یا مساوی {limit}</translation>
</message>
<message>
<source>Sample above {limit}</source>
<translation>نمونه بیش از {limit}</translation>
</message>
<message>
<source>The threshold {threshold:g} lies outside the samples, which run from {low:g} to {high:g}. Its probabilities rest on an assumed tail, not on data. Check its unit.</source>
<translation>آستانه {threshold:g} بیرون از محدوده نمونه‌ها ({low:g} تا {high:g}) است. احتمال‌های آن بر دنباله‌ای فرضی تکیه دارند، نه بر داده. واحد آن را بررسی کنید.</translation>
</message>
<message>
<source>What follows describes the residuals from the drift.</source>
<translation>آنچه در ادامه می‌آید مربوط به باقی‌مانده‌ها پس از حذف روند است.</translation>
</message>
<message>
<source>Normal scores</source>
<translation>نمره‌های نرمال</translation>
</message>
<message>
<source>Share at or below</source>
<translation>فراوانی تجمعی</translation>
</message>
<message>
<source>Indicator model, with a sill of 1</source>
<translation>مدل شاخص، با سقف 1</translation>
</message>
<message>
<source>The thresholds, and the likeliest model of each.</source>
<translation>آستانه‌ها و محتمل‌ترین مدل هر یک.</translation>
</message>
<message>
<source>Order-relation corrections: {corrected:,} of {draws:,} draws had probabilities out of order or outside 0 to 1. The mean correction was {size:.3f}; about 0.01 is usual.</source>
<translation>تصحیح رابطه ترتیبی: در {corrected:,} مورد از {draws:,} نمونه‌گیری، احتمال‌ها نامرتب یا بیرون از 0 تا 1 بود. میانگین تصحیح {size:.3f} بود؛ حدود 0.01 معمول است.</translation>
</message>
<message>
<source>The first realisation.</source>
<translation>نخستین تحقق.</translation>
</message>
<message>
<source>The E-type mean.</source>
<translation>میانگین تحقق‌ها.</translation>
</message>
<message>
<source>The conditional standard deviation.</source>
<translation>انحراف معیار شرطی.</translation>
</message>
<message>
<source>Mean of the samples</source>
<translation>میانگین نمونه‌ها</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>میانگین خوشه‌زدایی‌شده</translation>
</message>
<message>
<source>Mean of the realisations</source>
<translation>میانگین تحقق‌ها</translation>
</message>
<message>
<source>The Kolmogorov–Smirnov test of normality, with Lilliefors’s p-value. It takes the samples as independent, so it rejects too readily.</source>
<translation>آزمون نرمال بودن کولموگروف–اسمیرنوف با p لیلیفورس. این آزمون نمونه‌ها را مستقل می‌گیرد و فرض نرمال بودن را زودتر از آنچه باید رد می‌کند.</translation>
</message>
<message>
<source>Declustered samples</source>
<translation>نمونه‌های خوشه‌زدایی‌شده</translation>
</message>
<message>
<source>Model, scaled to the variance</source>
<translation>مدل، در مقیاس واریانس</translation>
</message>
<message>
<source>Do the realisations look like the data?</source>
<translation>آیا تحقق‌ها به داده‌ها شباهت دارند؟</translation>
</message>
<message>
<source>The cumulative histogram. Kriging loses the extremes.</source>
<translation>توزیع تجمعی. کریجینگ مقادیر حدی را بازتولید نمی‌کند.</translation>
</message>
<message>
<source>The variogram. Kriging is too smooth.</source>
<translation>واریوگرام. کریجینگ تغییرات را بیش از حد هموار می‌کند.</translation>
</message>
<message>
<source>They need not, where the covariates differ between the map and the samples.</source>
<translation>اگر متغیرهای کمکی در سطح نقشه با محل نمونه‌ها فرق داشته باشند، این شباهت لازم نیست.</translation>
</message>
<message>
<source>The cumulative histogram.</source>
<translation>هیستوگرام تجمعی.</translation>
</message>
<message>
<source>The variogram.</source>
<translation>واریوگرام.</translation>
</message>
<message>
<source>Variance</source>
<translation>واریانس</translation>
</message>
<message>
<source>Each realisation over the whole area.</source>
<translation>هر تحقق در کل محدوده.</translation>
</message>
<message>
<source>a chance above zero</source>
<translation>احتمال بیش از صفر</translation>
</message>
<message>
<source>a chance of at least {percent}</source>
<translation>احتمال دست‌کم {percent}</translation>
</message>
<message>
<source>At risk: {cutoff}</source>
<translation>پهنه ریسک: {cutoff}</translation>
</message>
<message>
<source>A lower chance</source>
<translation>احتمال کمتر</translation>
</message>
<message>
<source>Where to act.</source>
<translation>محل‌های نیازمند اقدام.</translation>
</message>
<message>
<source>Cells at risk</source>
<translation>سلول‌های پهنه ریسک</translation>
</message>
<message>
<source>The area at risk.</source>
<translation>پهنه ریسک.</translation>
</message>
<message>
<source>No cell has {cutoff}, so none is marked as at risk.</source>
<translation>هیچ سلولی {cutoff} ندارد، پس پهنه ریسک خالی است.</translation>
</message>
<message>
<source>The area at risk, where there is {cutoff}, is {area}.</source>
<translation>مساحت پهنه ریسک، یعنی نواحی با {cutoff}، برابر {area} است.</translation>
</message>
<message>
<source>That is {ratio} times the expected area, because a cell counts in full once it reaches that cut-off, though only about {chance:.0f}% of this area is expected to be affected. It holds {caught:.0f}% of the expected area.</source>
<translation>این پهنه {ratio} برابر مساحت مورد انتظار است، زیرا هر سلول با رسیدن به این حد به‌طور کامل شمرده می‌شود، در حالی که انتظار می‌رود تنها حدود {chance:.0f} درصد پهنه واقعاً از آستانه گذشته باشد. {caught:.0f} درصد مساحت مورد انتظار در این پهنه است.</translation>
</message>
<message>
<source>That is less than the expected area, of which it holds only {caught:.0f}%. The rest is scattered over places with a lower chance.</source>
<translation>این پهنه از مساحت مورد انتظار کوچک‌تر است و تنها {caught:.0f} درصد آن را در بر دارد. بقیه در جاهای کم‌احتمال‌تر پراکنده است.</translation>
</message>
<message>
<source>About {chance:.0f}% of it is expected to be affected, and it holds {caught:.0f}% of the expected area.</source>
<translation>انتظار می‌رود حدود {chance:.0f} درصد آن واقعاً از آستانه گذشته باشد، و {caught:.0f} درصد مساحت مورد انتظار در آن است.</translation>
</message>
<message>
<source>The choice of the cut-off</source>
<translation>انتخاب حد احتمال</translation>
</message>
<message>
<source>The cut-off is the share of the samples beyond the threshold, with crowded samples counting for less. So the area at risk is where the chance is higher than for a sample picked at random.</source>
<translation>حد احتمال برابر با سهم نمونه‌های فراتر از آستانه است، با وزن کمتر برای نمونه‌های متراکم. پس پهنه ریسک جایی است که احتمال در آن از یک نمونه تصادفی بیشتر است.</translation>
</message>
<message>
<source>The cut-off is the average chance over the map.</source>
<translation>حد احتمال برابر با میانگین احتمال در سطح نقشه است.</translation>
</message>
<message>
<source>The cut-off was set for this run.</source>
<translation>حد احتمال را کاربر تعیین کرده است.</translation>
</message>
<message>
<source>A lower one misses less, and a higher one raises fewer false alarms.</source>
<translation>با حد پایین‌تر، جاهای کمتری از قلم می‌افتد و با حد بالاتر، هشدار کاذب کمتر می‌شود.</translation>
</message>
<message>
<source>Cut-off (%)</source>
<translation>حد احتمال (%)</translation>
</message>
<message>
<source>Area at risk (km²)</source>
<translation>پهنه ریسک (km²)</translation>
</message>
<message>
<source>Affected part of it (%)</source>
<translation>بخش فراتر از آستانه در پهنه (%)</translation>
</message>
<message>
<source>Share of the expected area in it (%)</source>
<translation>سهم پهنه از مساحت مورد انتظار (%)</translation>
</message>
<message>
<source>What each cut-off would mark as at risk, and what to expect there.</source>
<translation>پهنه ریسک به ازای هر حد احتمال، و آنچه در آن انتظار می‌رود.</translation>
</message>
<message>
<source>These realisations carry no scores. Check them with “Validate a simulation”.</source>
<translation>این تحقق‌ها معیار ارزیابی ندارند. آن‌ها را با «اعتبارسنجی شبیه‌سازی» بسنجید.</translation>
</message>
<message>
<source>Samples were left out in turn, and simulated from the others.</source>
<translation>در اعتبارسنجی متقابل، نمونه‌ها به‌نوبت کنار گذاشته و از روی بقیه شبیه‌سازی شدند.</translation>
</message>
<message>
<source>The map was also checked at held-out points, which it never used.</source>
<translation>نقشه در نقاط اعتبارسنجی نیز، که در تهیه آن به کار نرفته‌اند، آزموده شد.</translation>
</message>
<message>
<source>A chance is that of a sample taken in the cell, and not that of the cell’s mean.</source>
<translation>احتمال هر سلول مربوط به نمونه‌ای است که از آن برداشته شود، نه میانگین سلول.</translation>
</message>
<message>
<source>A cell that holds a sample takes that sample’s value, so its chance is 0 or 100%. Such cells make up {area} of the area at risk; smaller cells would lessen that.</source>
<translation>سلولی که نمونه دارد مقدار همان نمونه را می‌گیرد و احتمالش صفر یا 100 درصد است. این سلول‌ها {area} از پهنه ریسک را تشکیل می‌دهند؛ با سلول کوچک‌تر این مقدار کم می‌شود.</translation>
</message>
<message>
<source>Of {count:,} values, {passed:,} lay beyond the threshold, where the chances foretold {expected}. The cut-off marked {flagged:,} as at risk, and {hits:,} of those lay beyond it.</source>
<translation>از {count:,} نمونه، {passed:,} نمونه فراتر از آستانه بود؛ مدل {expected} نمونه پیش‌بینی می‌کرد. {flagged:,} نمونه در پهنه ریسک قرار گرفت که {hits:,} نمونه از آن‌ها واقعاً فراتر از آستانه بود.</translation>
</message>
<message>
<source>Intervals that should hold 90% of the values held {shares}.</source>
<translation>سهم مقادیر درون بازه اطمینان 90 درصد: {shares}.</translation>
</message>
<message>
<source>{name}, held-out points</source>
<translation>{name}، نقاط اعتبارسنجی</translation>
</message>
<message>
<source>Scores at values that each simulation never saw.</source>
<translation>نتایج ارزیابی در مقادیری که در شبیه‌سازی به کار نرفته‌اند.</translation>
</message>
<message>
<source>The area beyond the threshold, in each realisation.</source>
<translation>مساحت فراتر از آستانه در هر تحقق.</translation>
</message>
<message>
<source>Likeliest model, {method}</source>
<translation>محتمل‌ترین مدل، {method}</translation>
</message>
<message>
<source>The probability at each cell is the share of {count} realisations in which {event} ({source}). The area beyond the threshold was measured in each realisation.</source>
<translation>احتمال در هر سلول برابر است با سهمی از {count} تحقق که شرط {event} در آن‌ها برقرار است ({source}). مساحت فراتر از آستانه در هر تحقق جداگانه محاسبه شد.</translation>
</message>
<message>
<source>Risk map</source>
<translation>نقشه ریسک</translation>
</message>
<message>
<source>From the realisations of a simulation: the chance of being below or above a threshold, quantiles, the area at risk, and for each zone how large that area may be.</source>
<translation>از روی تحقق‌های یک شبیه‌سازی، احتمال عبور از آستانه، چندک‌ها، پهنه ریسک و دامنه محتمل آن در هر ناحیه را محاسبه می‌کند.</translation>
</message>
<message>
<source>One or more stacks on the same grid, which are pooled.</source>
<translation>یک یا چند رستر چندباندی تحقق‌ها روی شبکه سلولی یکسان، که با هم تجمیع می‌شوند.</translation>
</message>
<message>
<source>The critical value, in the unit of the samples. It must be given.</source>
<translation>مقدار بحرانی، با واحد نمونه‌ها. وارد کردن آن لازم است.</translation>
</message>
<message>
<source>Cells with at least this probability are at risk: 0.5 marks those where it is more likely than not. Unset: the declustered share of the samples beyond the threshold, or with no samples that of the stack.</source>
<translation>سلول‌هایی که دست‌کم این احتمال را دارند در پهنه ریسک قرار می‌گیرند: 0.5 جاهایی را مشخص می‌کند که عبور از آستانه محتمل‌تر از عبور نکردن است. اگر خالی بماند: سهم خوشه‌زدایی‌شده نمونه‌های فراتر از آستانه، یا اگر نمونه‌ای نباشد همین سهم در تحقق‌ها.</translation>
</message>
<message>
<source>Probability cut-off</source>
<translation>حد احتمال</translation>
</message>
<message>
<source>Fields or districts that each get their area at risk.</source>
<translation>مزرعه‌ها یا بخش‌هایی که پهنه ریسک هر کدام جداگانه حساب می‌شود.</translation>
</message>
<message>
<source>True values that the simulation did not use, in the same value field.</source>
<translation>مقادیر واقعی که در شبیه‌سازی به کار نرفته‌اند، با همان فیلد مقدار.</translation>
</message>
<message>
<source>Held-out points</source>
<translation>نقاط اعتبارسنجی</translation>
</message>
<message>
<source>Quantiles</source>
<translation>چندک‌ها</translation>
</message>
<message>
<source>Probabilities separated by “;”. Unset: 0.05; 0.5; 0.95.</source>
<translation>احتمال‌ها، جداشده با «;». اگر خالی بماند: ⁦0.05; 0.5; 0.95⁩.</translation>
</message>
<message>
<source>A band for each quantile.</source>
<translation>یک باند برای هر چندک.</translation>
</message>
<message>
<source>1 where the probability reaches the cut-off, and 0 elsewhere.</source>
<translation>مقدار 1 در جایی که احتمال از حد تعیین‌شده کمتر نیست، و 0 در بقیه جاها.</translation>
</message>
<message>
<source>Area at risk</source>
<translation>پهنه ریسک</translation>
</message>
<message>
<source>The same as polygons.</source>
<translation>همان پهنه، به‌صورت چندضلعی.</translation>
</message>
<message>
<source>Risk by zone</source>
<translation>ریسک در هر ناحیه</translation>
</message>
<message>
<source>The samples, with a field that is 1 beyond the threshold.</source>
<translation>نمونه‌ها، با فیلدی که برای مقادیر فراتر از آستانه 1 است.</translation>
</message>
<message>
<source>Cut-off used</source>
<translation>حد احتمال به‌کاررفته</translation>
</message>
<message>
<source>Risk that {event}</source>
<translation>ریسک {event}</translation>
</message>
<message>
<source>Whole area</source>
<translation>کل محدوده</translation>
</message>
<message>
<source>{what}: {percent:g}% quantile</source>
<translation>{what}: چندک {percent:g} درصد</translation>
</message>
<message>
<source>Share of each zone where {event}</source>
<translation>سهمی از هر ناحیه که در آن {event}</translation>
</message>
<message>
<source>“{name}” is not a stack from a simulation: it must be in metres, and have values.</source>
<translation>«{name}» خروجی شبیه‌سازی نیست: رستر تحقق‌ها باید مختصات متری و سلول‌های دارای مقدار داشته باشد.</translation>
</message>
<message>
<source>Quantiles are probabilities between 0 and 1, such as 0.95.</source>
<translation>چندک‌ها احتمال‌هایی میان 0 و 1 هستند، مانند 0.95.</translation>
</message>
<message>
<source>The area where {event} is expected to be {area}, or {percent} of the whole.</source>
<translation>مساحت نواحی با {event} حدود {area} برآورد می‌شود، یعنی {percent} کل محدوده.</translation>
</message>
<message>
<source>The realisations are too few to give its range.</source>
<translation>تعداد تحقق‌ها برای تعیین دامنه آن کافی نیست.</translation>
</message>
<message>
<source>With a chance of 90% it is between {low} and {high}.</source>
<translation>این مساحت با احتمال 90 درصد بین {low} و {high} است.</translation>
</message>
<message>
<source>Probability (%)</source>
<translation>احتمال (%)</translation>
</message>
<message>
<source>The area beyond the threshold. Each realisation gives one answer, and nine in ten lie between the 5% and the 95% columns.</source>
<translation>مساحت فراتر از آستانه. این مساحت در 90 درصد تحقق‌ها میان نخستین و آخرین ستون چندک است.</translation>
</message>
<message>
<source>Mean share (%)</source>
<translation>میانگین سهم (%)</translation>
</message>
<message>
<source>Mean (km²)</source>
<translation>میانگین (km²)</translation>
</message>
<message>
<source>Covariates and trend</source>
<translation>متغیرهای کمکی و روند</translation>
</message>
<message>
<source>The map follows a linear trend.</source>
<translation>در نقشه روند خطی لحاظ شده است.</translation>
</message>
<message>
<source>The map follows a quadratic trend.</source>
<translation>در نقشه روند درجه دو لحاظ شده است.</translation>
</message>
<message>
<source>No covariate is likely enough to help, so the map uses none.</source>
<translation>شواهد برای اثر هیچ متغیر کمکی کافی نیست، پس نقشه بدون آن‌ها تهیه شد.</translation>
</message>
<message>
<source>Each batch of realisations drew its own variogram, and each realisation its own mean and histogram, so the probabilities allow for those being uncertain.</source>
<translation>واریوگرام برای هر دسته از تحقق‌ها، و میانگین و هیستوگرام برای هر تحقق، جداگانه نمونه‌گیری شد؛ پس عدم قطعیت آن‌ها در احتمال‌ها منظور شده است.</translation>
</message>
<message>
<source>The variogram and the histogram were taken as known. With few samples that makes the probabilities too sure.</source>
<translation>از عدم قطعیت واریوگرام و هیستوگرام صرف‌نظر شد. با نمونه‌های کم، این کار عدم قطعیت نتایج را کمتر از واقع نشان می‌دهد.</translation>
</message>
<message>
<source>{method} ({short}; {source}) drew realisations of {what} from {samples:,} samples, on cells of {size}, with {neighbors} neighbours for each cell.</source>
<translation>تحقق‌های {what} به روش {method} ({short}؛ {source}) از {samples:,} نمونه، در سلول‌های {size} و با {neighbors} همسایه برای هر سلول تولید شد.</translation>
</message>
<message>
<source>Sequential Gaussian simulation</source>
<translation>شبیه‌سازی متوالی گوسی</translation>
</message>
<message>
<source>Sequential indicator simulation</source>
<translation>شبیه‌سازی متوالی شاخص</translation>
</message>
<message>
<source>The drift, which is what covariates and a trend explain, was estimated by kriging. Its residuals were simulated, and each realisation added a drift with its own coefficients, drawn from their uncertainty.</source>
<translation>بخشی از مقادیر که متغیرهای کمکی و روند توضیح می‌دهند با کریجینگ برآورد شد. باقی‌مانده‌ها شبیه‌سازی شدند و آن بخش، با ضرایبی که برای هر تحقق جداگانه از توزیع عدم قطعیتشان گرفته شد، به آن‌ها افزوده شد.</translation>
</message>
<message>
<source>Draws many maps that honour the samples and vary as much as they do, and from them the chance of being beyond a threshold. A variogram that you give must be that of the normal scores; with covariates or a trend, that of the residuals’ normal scores.</source>
<translation>نقشه‌های بسیاری می‌سازد که از نمونه‌ها می‌گذرند و به اندازه آن‌ها تغییر دارند، و از آن‌ها احتمال عبور از آستانه را می‌دهد. واریوگرامی که می‌دهید باید واریوگرام نمره‌های نرمال باشد؛ با متغیر کمکی یا روند، نمره‌های نرمال باقی‌مانده‌ها.</translation>
</message>
<message>
<source>Like Gaussian simulation, but with a variogram for each of several thresholds, so that low and high values can each have their own pattern.</source>
<translation>مانند شبیه‌سازی گوسی، اما با یک واریوگرام برای هر یک از چند آستانه، تا مقادیر کم و زیاد هر کدام الگوی خود را داشته باشند.</translation>
</message>
<message>
<source>Numbers separated by “;”. Unset: the nine deciles. The threshold above is added to them. With covariates or a trend, the residuals are cut at the same shares.</source>
<translation>عددها را با «;» جدا کنید. اگر خالی بماند: نه دهک. آستانه بالا هم به آن‌ها افزوده می‌شود. با متغیر کمکی یا روند، باقی‌مانده‌ها در همان سهم‌ها طبقه‌بندی می‌شوند.</translation>
</message>
<message>
<source>Class thresholds</source>
<translation>آستانه‌های طبقات</translation>
</message>
<message>
<source>Empty: fitted. Otherwise one indicator model for all thresholds, or one for each, separated by “;”.</source>
<translation>اگر خالی بماند: برازش خودکار. وگرنه یک مدل شاخص برای همه آستانه‌ها، یا یکی برای هر کدام، جداشده با «;».</translation>
</message>
<message>
<source>One median model</source>
<translation>یک مدل میانه</translation>
</message>
<message>
<source>Use the model of the median for all the thresholds.</source>
<translation>مدل میانه برای همه آستانه‌ها به کار رود.</translation>
</message>
<message>
<source>Fit each threshold on its own, by least squares, and take those models as known. Off: they are fitted together, and vary smoothly.</source>
<translation>هر آستانه جداگانه با حداقل مربعات برازش می‌یابد و مدل‌ها معلوم فرض می‌شوند. خاموش: با هم برازش می‌یابند و به‌آرامی تغییر می‌کنند.</translation>
</message>
<message>
<source>Fit the thresholds apart</source>
<translation>برازش جداگانه آستانه‌ها</translation>
</message>
<message>
<source>These thresholds do not split the data, and were left out: {values}.</source>
<translation>این آستانه‌ها داده‌ها را به دو بخش تقسیم نمی‌کنند و کنار گذاشته شدند: {values}.</translation>
</message>
<message>
<source>Samples were given, so {field} is needed too. Choose it, or leave them out.</source>
<translation>نمونه‌ها داده شده‌اند؛ پس {field} هم لازم است. آن را انتخاب یا نمونه‌ها را حذف کنید.</translation>
</message>
<message>
<source>At most points all realisations agree, so these are probably the samples that were simulated from. Use held-out points.</source>
<translation>در بیشتر نقاط همه تحقق‌ها برابرند؛ پس احتمالاً این‌ها همان نمونه‌های شبیه‌سازی‌اند. نقاط اعتبارسنجی مستقل به کار ببرید.</translation>
</message>
<message>
<source>E-type mean</source>
<translation>میانگین تحقق‌ها</translation>
</message>
<message>
<source>The mean of the realisations.</source>
<translation>میانگین تحقق‌ها.</translation>
</message>
<message>
<source>The standard deviation of the realisations, in the unit of the samples.</source>
<translation>انحراف معیار تحقق‌ها، با واحد نمونه‌ها.</translation>
</message>
<message>
<source>The variance of the realisations.</source>
<translation>واریانس تحقق‌ها.</translation>
</message>
<message>
<source>Conditional variance</source>
<translation>واریانس شرطی</translation>
</message>
<message>
<source>The share of the realisations beyond the threshold.</source>
<translation>سهم تحقق‌هایی که از آستانه گذشته‌اند.</translation>
</message>
<message>
<source>{what}: mean of the realisations</source>
<translation>{what}: میانگین تحقق‌ها</translation>
</message>
<message>
<source>{what}: variance of the realisations</source>
<translation>{what}: واریانس تحقق‌ها</translation>
</message>
<message>
<source>A variance needs at least 2 realisations, so the variance raster was not made.</source>
<translation>واریانس دست‌کم 2 تحقق لازم دارد؛ پس رستر واریانس ساخته نشد.</translation>
</message>
<message>
<source>Validate a simulation</source>
<translation>اعتبارسنجی شبیه‌سازی</translation>
</message>
<message>
<source>Checks, at points that the simulation did not use, whether its intervals hold the true values as often as they claim. G near 1 means that they do; with a similar G, the lower U is the better.</source>
<translation>در نقاطی که شبیه‌سازی به کار نبرده است بررسی می‌کند که آیا بازه‌ها به همان اندازه که ادعا می‌کنند مقدار واقعی را در بر دارند. G نزدیک 1 یعنی چنین است؛ با G مشابه، U کمتر بهتر است.</translation>
</message>
<message>
<source>The stack of a simulation.</source>
<translation>رستر چندباندی تحقق‌های یک شبیه‌سازی.</translation>
</message>
<message>
<source>Second stack</source>
<translation>رستر چندباندی دوم</translation>
</message>
<message>
<source>Another simulation, to compare with.</source>
<translation>شبیه‌سازی دیگری برای مقایسه.</translation>
</message>
<message>
<source>True values that the simulation did not use. Unset: the scores that each simulation got by leaving out its own samples.</source>
<translation>مقادیر واقعی که در شبیه‌سازی به کار نرفته‌اند. اگر خالی بماند: معیارهایی که هر شبیه‌سازی با کنار گذاشتن نمونه‌های خود به دست آورد.</translation>
</message>
<message>
<source>Accuracy plot</source>
<translation>نمودار صحت</translation>
</message>
<message>
<source>For each probability, the share of true values held and the mean width.</source>
<translation>برای هر احتمال، سهم مقادیر واقعی درون بازه و میانگین پهنای آن.</translation>
</message>
<message>
<source>Uncertainty, U</source>
<translation>عدم قطعیت، U</translation>
</message>
<message>
<source>G of the second stack</source>
<translation>مقدار G رستر چندباندی دوم</translation>
</message>
<message>
<source>U of the second stack</source>
<translation>مقدار U رستر چندباندی دوم</translation>
</message>
<message>
<source>{what}: accuracy of the simulation</source>
<translation>{what}: صحت شبیه‌سازی</translation>
</message>
<message>
<source>A stack carries no scores of its own. Give held-out points.</source>
<translation>یکی از رسترهای چندباندی تحقق‌ها معیار ارزیابی ندارد. نقاط اعتبارسنجی بدهید.</translation>
</message>
<message>
<source>Hydrology of a site</source>
<translation>هیدرولوژی یک ساختگاه</translation>
</message>
<message>
<source>For a dam, an intake or a bridge on an ungauged river: its catchment, mean flow, regime, duration curve, low flows, design floods and daily series, each with a 95% interval and a verdict. Give the sites as a layer, or click one on the map. Annual peaks make the floods fit for design, and a rainfall map makes the errors smaller where the climate varies.</source>
<translation>برای سد، آبگیر یا پل روی رودخانه فاقد آمار: حوضه، دبی میانگین، رژیم، منحنی تداوم جریان، جریان کم، سیلاب طراحی و سری روزانه، هر یک با بازه اطمینان 95 درصد و ارزیابی. ساختگاه‌ها را به‌صورت یک لایه بدهید یا یکی را روی نقشه انتخاب کنید. برای طراحی سازه، دبی اوج سالانه لازم است. در اقلیم ناهمگن، نقشه بارش خطاها را کمتر می‌کند.</translation>
</message>
<message>
<source>The catchments with the mean flow, the volume in million m³, low flows and floods. Fields that end in _lo and _hi are 95% limits, and those that start with v_ are verdicts.</source>
<translation>حوضه‌ها با دبی میانگین، آورد برحسب میلیون مترمکعب، جریان کم و سیلاب. فیلدهای دارای پسوند _lo و _hi حدود اطمینان 95 درصد هستند و فیلدهای دارای پیشوند v_ ارزیابی‌ها.</translation>
</message>
<message>
<source>Flows at the sites</source>
<translation>دبی ساختگاه‌ها</translation>
</message>
<message>
<source>A row for each site and day, with the 95% limits.</source>
<translation>یک سطر برای هر ساختگاه و هر روز، با حدود اطمینان 95 درصد.</translation>
</message>
<message>
<source>Daily series</source>
<translation>سری روزانه</translation>
</message>
<message>
<source>The weight of each gauge in each quantity at each site.</source>
<translation>وزن هر ایستگاه در برآورد هر کمیت در هر ساختگاه.</translation>
</message>
<message>
<source>Weights of the gauges</source>
<translation>وزن ایستگاه‌ها</translation>
</message>
<message>
<source>Sites' catchments</source>
<translation>حوضه ساختگاه‌ها</translation>
</message>
<message>
<source>The sites, their catchments and the gauges.</source>
<translation>ساختگاه‌ها، حوضه آن‌ها و ایستگاه‌ها.</translation>
</message>
<message>
<source>The mean flows of the {count} sites run from {low} to {high}.</source>
<translation>دبی میانگین این {count} ساختگاه از {low} تا {high} است.</translation>
</message>
<message>
<source>Their safe {years:g}-year floods run from {low} to {high}.</source>
<translation>سیلاب ایمن {years:g} ساله آن‌ها از {low} تا {high} است.</translation>
</message>
<message>
<source>The flows rest on the daily records of {count} gauges, and are those of {first} to {last}.</source>
<translation>دبی‌ها از آمار روزانه {count} ایستگاه به دست آمده و مربوط به دوره {first} تا {last} است.</translation>
</message>
<message>
<source>Not these floods alone: they did poorly at the gauges that were left out. Check them by a rainfall–runoff model or a survey of flood marks.</source>
<translation>هیچ‌یک از این سیلاب‌ها به‌تنهایی کافی نیست، زیرا سیلاب ایستگاه‌ها در اعتبارسنجی متقابل خوب برآورد نشد. آن‌ها را با مدل بارش–رواناب یا برداشت داغاب سیل کنترل کنید.</translation>
</message>
<message>
<source>{name} drains {area}. Its mean flow is {mean}, with a 95% interval of {lower} to {upper}: that is {volume} million m³ a year.</source>
<translation>مساحت حوضه {name} برابر {area} است. دبی میانگین آن {mean} است (بازه اطمینان 95 درصد: {lower} تا {upper})، یعنی آورد سالانه {volume} میلیون مترمکعب.</translation>
</message>
<message>
<source>Its {years:g}-year flood is {value}, and the safe flood for design is {safe}.</source>
<translation>سیلاب {years:g} ساله آن {value} و سیلاب ایمن برای طراحی {safe} است.</translation>
</message>
<message>
<source>Sites</source>
<translation>ساختگاه‌ها</translation>
</message>
<message>
<source>Site</source>
<translation>ساختگاه</translation>
</message>
<message>
<source>Volume (million m³ a year)</source>
<translation>آورد سالانه (میلیون مترمکعب)</translation>
</message>
<message>
<source>The sites side by side.</source>
<translation>مقایسه ساختگاه‌ها.</translation>
</message>
<message>
<source>Each gauge was estimated from the others, as if it were a site, and the verdicts rest on how well that went. The estimates assume rivers like the gauged ones: a dam, a diversion or a large spring above a site or a gauge is not allowed for.</source>
<translation>هر ایستگاه مانند یک ساختگاه از روی ایستگاه‌های دیگر برآورد شد و ارزیابی‌ها بر پایه دقت همین برآوردهاست. فرض بر این است که رودخانه مانند رودخانه‌های دارای آمار است؛ اثر سد، برداشت آب یا چشمه بزرگ در بالادست ساختگاه یا ایستگاه منظور نشده است.</translation>
</message>
<message>
<source>Quantity</source>
<translation>کمیت</translation>
</message>
<message>
<source>Why</source>
<translation>دلیل</translation>
</message>
<message>
<source>The verdict on each quantity, and why.</source>
<translation>ارزیابی هر کمیت و دلیل آن.</translation>
</message>
<message>
<source>Catchment</source>
<translation>حوضه</translation>
</message>
<message>
<source>The catchment of {name}.</source>
<translation>حوضه {name}.</translation>
</message>
<message>
<source>Mean elevation (m)</source>
<translation>ارتفاع متوسط (m)</translation>
</message>
<message>
<source>Mean slope (°)</source>
<translation>شیب متوسط (درجه)</translation>
</message>
<message>
<source>Longest flow path (km)</source>
<translation>طول بلندترین آبراهه (km)</translation>
</message>
<message>
<source>Slope of that path (%)</source>
<translation>شیب آن آبراهه (%)</translation>
</message>
<message>
<source>Time of concentration (hours)</source>
<translation>زمان تمرکز (ساعت)</translation>
</message>
<message>
<source>{hours}; by three formulas, {least} to {most}</source>
<translation>{hours}؛ با سه رابطه، از {least} تا {most}</translation>
</message>
<message>
<source>The flows at {name}.</source>
<translation>دبی‌های {name}.</translation>
</message>
<message>
<source>Q50: exceeded half of the time</source>
<translation>Q50: دبی با تداوم 50 درصد</translation>
</message>
<message>
<source>Q95: exceeded 95% of the time</source>
<translation>Q95: دبی با تداوم 95 درصد</translation>
</message>
<message>
<source>Q7: mean annual 7-day minimum</source>
<translation>Q7: میانگین حداقل هفت‌روزه سالانه</translation>
</message>
<message>
<source>7Q10: 7-day minimum, once in 10 years</source>
<translation>7Q10: حداقل هفت‌روزه با دوره بازگشت 10 سال</translation>
</message>
<message>
<source>The duration curve of {name}.</source>
<translation>منحنی تداوم جریان {name}.</translation>
</message>
<message>
<source>The chance that Q95 is zero is {percent:.0f}%.</source>
<translation>احتمال صفر بودن Q95 برابر {percent:.0f} درصد است.</translation>
</message>
<message>
<source>All about alike</source>
<translation>همه تقریباً برابر</translation>
</message>
<message>
<source>What the answer at {name} rests on.</source>
<translation>مبنای برآوردهای {name}.</translation>
</message>
<message>
<source>The mean flow and the duration curve were Top-Kriged on their own. The series then took its low flows from that curve, and its higher flows were scaled to that mean. The regime and the curve shown are those of the series, and Q7 and 7Q10 were read from the curve at the percentages that they have at the nearby gauges.</source>
<translation>دبی میانگین و منحنی تداوم جریان جداگانه با کریجینگ توپولوژیکی برآورد شد. سپس دبی‌های کم سری از آن منحنی گرفته شد و دبی‌های بیشتر طوری تعدیل شد که میانگین سری با آن میانگین برابر شود. رژیم و منحنی این گزارش از همین سری است. Q7 و 7Q10 از روی منحنی و در همان درصدهایی خوانده شد که در ایستگاه‌های نزدیک دارند.</translation>
</message>
<message>
<source>The time of concentration is the middle one of those by the formulas of Kirpich, Giandotti and Témez.</source>
<translation>زمان تمرکز، میانه نتایج سه رابطه کرپیچ، جیاندوتی و تمز است.</translation>
</message>
<message>
<source>Every quantity did well at the gauges that were left out.</source>
<translation>همه کمیت‌ها در اعتبارسنجی متقابل خوب برآورد شد.</translation>
</message>
<message>
<source>Do not rely on these: {names}.</source>
<translation>به این موارد تکیه نکنید: {names}.</translation>
</message>
<message>
<source>Use these with care: {names}.</source>
<translation>این موارد را با احتیاط به کار ببرید: {names}.</translation>
</message>
<message>
<source>The reasons are under “How far to trust it”, and with each site.</source>
<translation>دلیل آن در بخش «اعتبار نتایج» و صفحه‌های هر ساختگاه آمده است.</translation>
</message>
<message>
<source>Quote the intervals, and not the estimates alone.</source>
<translation>برآوردها را همراه با بازه اطمینان گزارش کنید.</translation>
</message>
<message>
<source>A map of mean rainfall as a descriptor often narrows them.</source>
<translation>افزودن نقشه بارش میانگین به ویژگی‌های حوضه معمولاً بازه‌ها را باریک‌تر می‌کند.</translation>
</message>
<message>
<source>Duration curve</source>
<translation>منحنی تداوم جریان</translation>
</message>
<message>
<source>Low flows</source>
<translation>جریان کم</translation>
</message>
<message>
<source>Hydrology of ungauged catchments</source>
<translation>هیدرولوژی حوضه‌های فاقد آمار</translation>
</message>
<message>
<source>For each of a few ungauged catchments: the mean flow and annual volume, regime, duration curve, low flows, design floods and daily series. They agree with each other, and each has a 95% interval and a verdict. To start from a DEM, use the study “Hydrology of a site”.</source>
<translation>برای چند حوضه فاقد آمار: دبی میانگین و آورد سالانه، رژیم، منحنی تداوم جریان، جریان کم، سیلاب طراحی و سری روزانه. این نتایج با هم سازگارند و هر یک بازه اطمینان 95 درصد و ارزیابی دارد. برای شروع از مدل رقومی ارتفاع، مطالعه «هیدرولوژی یک ساختگاه» را به کار ببرید.</translation>
</message>
<message>
<source>Each year's highest instantaneous flow at the gauges. Unset: the floods come from the daily flows, which understate peaks.</source>
<translation>حداکثر دبی لحظه‌ای هر سال در ایستگاه‌ها. اگر خالی بماند، سیلاب از دبی روزانه به دست می‌آید که از دبی اوج کمتر است.</translation>
</message>
<message>
<source>Hydrology of {name}</source>
<translation>هیدرولوژی {name}</translation>
</message>
<message>
<source>Hydrology of {count} sites</source>
<translation>هیدرولوژی {count} ساختگاه</translation>
</message>
<message>
<source>Such as mean rainfall or elevation. Both layers must have these fields.</source>
<translation>مانند بارش متوسط یا ارتفاع. هر دو لایه باید این فیلدها را داشته باشند.</translation>
</message>
<message>
<source>Of each gauge's annual peaks.</source>
<translation>برای دبی‌های اوج سالانه هر ایستگاه.</translation>
</message>
<message>
<source>Only for the report's maps.</source>
<translation>تنها برای نقشه‌های گزارش.</translation>
</message>
<message>
<source>Give from 1 to {most} sites. For whole rivers, use “DEM and records to flows on rivers” or “Design floods”.</source>
<translation>از 1 تا {most} ساختگاه بدهید. برای همه رودخانه‌ها، «از DEM و آمار ایستگاه‌ها تا دبی رودخانه‌ها» یا «سیلاب طراحی» را به کار ببرید.</translation>
</message>
<message>
<source>{site} is outside the gauges' range of {names}, so its flows are extrapolated.</source>
<translation>{site} از نظر {names} بیرون از دامنه حوضه‌های دارای آمار است و دبی‌های آن برون‌یابی شده است.</translation>
</message>
<message>
<source>The records state no unit, and were taken to be in m³/s. If they are not, give theirs under {parameter}.</source>
<translation>واحد آمار مشخص نیست و m³/s فرض شد. اگر جز این است، آن را در {parameter} بنویسید.</translation>
</message>
<message>
<source>“{unit}” is no unit of flow that Kariz knows. The records must be flows, in a unit such as m³/s, L/s or cfs.</source>
<translation>کاریز «{unit}» را به‌عنوان واحد دبی نمی‌شناسد. آمار باید دبی باشد، با واحدی مانند m³/s، L/s یا cfs.</translation>
</message>
<message>
<source>Too few gauges have {years} years of peaks, so no floods were estimated. Give longer records under {parameter}.</source>
<translation>ایستگاه‌های دارای {years} سال دبی اوج کافی نیست و سیلاب برآورد نشد. آمار طولانی‌تری در {parameter} بدهید.</translation>
</message>
<message>
<source>Sediment profile</source>
<translation>نیم‌رخ رسوب</translation>
</message>
<message>
<source>Kriges along the river, with the help of discharge if it is given, and marks the best place for a new station.</source>
<translation>مقدار را در امتداد رودخانه با کریجینگ برآورد می‌کند و بهترین محل ایستگاه جدید را نشان می‌دهد. اگر دبی داده شود، از آن هم کمک می‌گیرد.</translation>
</message>
<message>
<source>Profile</source>
<translation>نیم‌رخ</translation>
</message>
<message>
<source>A river can have at most {limit:,} stations.</source>
<translation>رودخانه می‌تواند حداکثر {limit:,} ایستگاه داشته باشد.</translation>
</message>
<message>
<source>{parameters} had no effect, because {flag} is off.</source>
<translation>{parameters} اثری نداشت، چون {flag} خاموش است.</translation>
</message>
<message>
<source>Give a river layer, or a chainage field.</source>
<translation>یک لایه رودخانه یا یک فیلد کیلومتراژ بدهید.</translation>
</message>
<message>
<source>Covariate rasters need a river layer, and stations on the map.</source>
<translation>رسترهای کمکی به لایه رودخانه و ایستگاه‌های دارای مختصات نیاز دارند.</translation>
</message>
<message>
<source>Chainage (km)</source>
<translation>کیلومتراژ (km)</translation>
</message>
<message>
<source>With the single best model kept for every station left out, as many programs score it, the RMSE is {rmse}.</source>
<translation>اگر مانند بسیاری از نرم‌افزارها بهترین مدل منفرد در اعتبارسنجی متقابل ثابت نگه داشته شود، RMSE برابر {rmse} است.</translation>
</message>
<message>
<source>A new station would help most at the star on the map. It would cut the mean variance along the river by {percent:.0f}%.</source>
<translation>بهترین محل برای احداث ایستگاه جدید با ستاره روی نقشه مشخص شده است. این ایستگاه میانگین واریانس را در طول رودخانه {percent:.0f} درصد کاهش می‌دهد.</translation>
</message>
<message>
<source>A new station would help most at chainage {chainage}. It would cut the mean variance along the river by {percent:.0f}%.</source>
<translation>ایستگاه جدید در کیلومتراژ {chainage} بیشترین سود را دارد و میانگین واریانس در طول رودخانه را {percent:.0f} درصد کم می‌کند.</translation>
</message>
<message>
<source>Best new station</source>
<translation>بهترین محل ایستگاه جدید</translation>
</message>
<message>
<source>{what} along the river.</source>
<translation>{what} در طول رودخانه.</translation>
</message>
<message>
<source>The long profile as far as the farthest station, with its 95% band.</source>
<translation>نیم‌رخ طولی تا دورترین ایستگاه، با بازه اطمینان 95 درصد.</translation>
</message>
<message>
<source>It follows one path, and leaves out the other branches.</source>
<translation>نیم‌رخ فقط یک مسیر را دنبال می‌کند و شاخه‌های دیگر را نشان نمی‌دهد.</translation>
</message>
<message>
<source>The direction of flow</source>
<translation>جهت جریان</translation>
</message>
<message>
<source>The direction of flow was taken from {source}.</source>
<translation>جهت جریان از {source} گرفته شد.</translation>
</message>
<message>
<source>The water flows from the dark reaches, through the pale ones, to the outlet.</source>
<translation>آب از بازه‌های تیره به بازه‌های روشن و سپس به خروجی می‌رود.</translation>
</message>
<message>
<source>Distance to the outlet (km)</source>
<translation>فاصله تا خروجی (km)</translation>
</message>
<message>
<source>Outlet</source>
<translation>خروجی حوضه</translation>
</message>
<message>
<source>Tail-up: carried with the water</source>
<translation>بالادستی (Tail-up): همراه جریان منتقل می‌شود</translation>
</message>
<message>
<source>Tail-down: along the river, either way</source>
<translation>پایین‌دستی (Tail-down): در امتداد رودخانه، در هر دو جهت</translation>
</message>
<message>
<source>Overland: shared by nearby places</source>
<translation>سطحی: مشترک میان نقاط نزدیک به هم</translation>
</message>
<message>
<source>Nugget: each station's own</source>
<translation>اثر قطعه‌ای: ویژه هر ایستگاه</translation>
</message>
<message>
<source>Part</source>
<translation>مؤلفه</translation>
</message>
<message>
<source>Share of the variance (%)</source>
<translation>سهم از واریانس (%)</translation>
</message>
<message>
<source>The parts of the variance. Four in five plausible models lie in the range shown.</source>
<translation>مؤلفه‌های واریانس. از هر پنج مدل محتمل، چهار مدل در محدوده نشان‌داده‌شده است.</translation>
</message>
<message>
<source>Flow-connected pairs</source>
<translation>جفت‌های هم‌جریان</translation>
</message>
<message>
<source>Unconnected pairs</source>
<translation>جفت‌های ناهم‌جریان</translation>
</message>
<message>
<source>The Torgegram, after any trend. Where connected pairs lie lower, the water carries the variable.</source>
<translation>واریوگرام شبکه آبراهه (Torgegram)، پس از حذف روند. پایین‌تر بودن جفت‌های هم‌جریان نشان می‌دهد که متغیر همراه آب منتقل می‌شود.</translation>
</message>
<message>
<source>{what} was estimated from {count} stations by kriging on the stream network, with tail-up, tail-down and overland parts ({source}). Waters mixed at confluences in proportion to {weights}.</source>
<translation>{what} با آمار {count} ایستگاه و به روش کریجینگ روی شبکه آبراهه، با مؤلفه‌های بالادستی، پایین‌دستی و سطحی برآورد شد ({source}). سهم هر شاخه در محل تلاقی متناسب با {weights} گرفته شد.</translation>
</message>
<message>
<source>the length of river upstream</source>
<translation>طول رودخانه بالادست</translation>
</message>
<message>
<source>{what} was estimated from {count} stations by kriging ({source}), with distances measured along the river.</source>
<translation>{what} از {count} ایستگاه با کریجینگ ({source}) و با فاصله در امتداد رودخانه برآورد شد.</translation>
</message>
<message>
<source>It was cokriged with {others}.</source>
<translation>کوکریجینگ به کمک {others} انجام شد.</translation>
</message>
<message>
<source>Layer “{layer}”: the lines are drawn in both directions, so they do not show which way the water flows. Give an outlet point, a DEM or a weight field.</source>
<translation>لایه «{layer}»: خطوط در هر دو جهت رسم شده‌اند و جهت جریان را نشان نمی‌دهند. نقطه خروجی، DEM یا فیلد وزن بدهید.</translation>
</message>
<message>
<source>The lines do not all run to one outlet. The direction of flow was taken from {source}. Check it on the report's map, or give an outlet point.</source>
<translation>همه خطوط به یک خروجی نمی‌رسند. جهت جریان از {source} گرفته شد. آن را روی نقشه گزارش بررسی کنید یا نقطه خروجی بدهید.</translation>
</message>
<message>
<source>At {count} place(s), rivers cross or nearly meet, and were taken as separate.</source>
<translation>در {count} نقطه، رودخانه‌ها یکدیگر را قطع می‌کنند یا تقریباً به هم می‌رسند، ولی جدا از هم گرفته شدند.</translation>
</message>
<message>
<source>Join them there if water flows between them.</source>
<translation>اگر آب میان آن‌ها جریان دارد، آن‌ها را در همان‌جا به هم وصل کنید.</translation>
</message>
<message>
<source>{place}: {count} line(s) have no weight. Where they join others, the length of river upstream was used.</source>
<translation>{place}: {count} خط وزن ندارد. در محل پیوستن آن‌ها، طول رودخانه بالادست به کار رفت.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} point(s) lie far from the river, and were snapped to it all the same. Check these features: {points}.</source>
<translation>لایه «{layer}»: {count} نقطه از رودخانه دور است، ولی به آن منتقل شد. این عوارض را بررسی کنید: {points}.</translation>
</message>
<message>
<source>Two lines of the river cross at ({place}), and were taken as separate rivers. If they join there, cut them with “Split with lines”, and delete the end that is left over.</source>
<translation>دو خط رودخانه در ({place}) یکدیگر را قطع می‌کنند و دو رودخانه جدا گرفته شدند. اگر همان‌جا به هم می‌پیوندند، آن‌ها را با «Split with lines» ببرید و سرِ اضافی را پاک کنید.</translation>
</message>
<message>
<source>The river is in separate parts that come within {gap:,.0f} m at ({place}). If they join there, set {parameter} to {enough:,} or more.</source>
<translation>رودخانه چند تکه جدا دارد که در ({place}) تا {gap:,.0f} متری هم می‌رسند. اگر همان‌جا به هم می‌پیوندند، {parameter} را {enough:,} یا بیشتر بگذارید.</translation>
</message>
<message>
<source>The river has {count} loop(s), such as braids or canals. Distances follow the shortest way by water.</source>
<translation>رودخانه {count} حلقه دارد، مانند شاخه‌های شریانی یا کانال. فاصله‌ها از کوتاه‌ترین مسیر آبی محاسبه می‌شود.</translation>
</message>
<message>
<source>Where the water divides, all of it is taken to follow the shortest way to the outlet; the other channel counts as a tributary that brings no water of its own.</source>
<translation>در محل انشعاب فرض می‌شود همه آب از کوتاه‌ترین مسیر به خروجی می‌رود و شاخه دیگر، سرشاخه‌ای بدون آورد است.</translation>
</message>
<message>
<source>Kriging along a river</source>
<translation>کریجینگ در طول رودخانه</translation>
</message>
<message>
<source>Kriging or cokriging by distance along the water, for variables such as sediment or temperature. Give a river layer, or a field with each station's chainage. On a branching river, turn on the direction of flow, so that waters mix at confluences. The report shows where a new station would help most.</source>
<translation>کریجینگ یا کوکریجینگ با فاصله در امتداد آب، برای متغیرهایی مانند رسوب یا دما. لایه رودخانه یا فیلد کیلومتراژ ایستگاه‌ها را بدهید. در رودخانه چندشاخه، جهت جریان را روشن کنید تا آب‌ها در محل تلاقی مخلوط شوند. گزارش، سودمندترین محل ایستگاه جدید را نشان می‌دهد.</translation>
</message>
<message>
<source>Points near the river, or a table with a chainage field.</source>
<translation>نقاطی نزدیک رودخانه، یا جدولی با فیلد کیلومتراژ.</translation>
</message>
<message>
<source>An estimate at each step or target, and the share of the variance that a new station there would remove.</source>
<translation>برآورد در هر گام یا محل، و سهمی از واریانس که با احداث ایستگاه در آنجا کم می‌شود.</translation>
</message>
<message>
<source>Estimates on the river</source>
<translation>برآوردها روی رودخانه</translation>
</message>
<message>
<source>The reaches in short pieces, each with its estimate. It needs a river layer.</source>
<translation>بازه‌های رودخانه در قطعات کوتاه، هر یک با برآورد خود. به لایه رودخانه نیاز دارد.</translation>
</message>
<message>
<source>Lines in any number of pieces, digitised either way.</source>
<translation>خطوط رودخانه؛ تعداد قطعه‌ها و جهت ترسیم آن‌ها مهم نیست.</translation>
</message>
<message>
<source>River</source>
<translation>رودخانه</translation>
</message>
<message>
<source>Used when there is no river layer. The step and the variogram are then in its unit.</source>
<translation>وقتی لایه رودخانه نباشد به کار می‌رود. در این حالت گام و واریوگرام به واحد همین فیلدند.</translation>
</message>
<message>
<source>Chainage field</source>
<translation>فیلد کیلومتراژ</translation>
</message>
<message>
<source>For what travels with the water, such as sediment, heat and salts. A model with a tail-up or tail-down part turns it on.</source>
<translation>برای آنچه همراه آب حرکت می‌کند، مانند رسوب، گرما و املاح. مدلی که مؤلفه بالادستی یا پایین‌دستی دارد آن را روشن می‌کند.</translation>
</message>
<message>
<source>Use the direction of flow</source>
<translation>استفاده از جهت جریان</translation>
</message>
<message>
<source>The river's field of upstream area or flow, by which waters mix. Unset: the length of river upstream.</source>
<translation>فیلد مساحت بالادست یا دبی در لایه رودخانه، که آب‌ها به نسبت آن مخلوط می‌شوند. اگر خالی بماند: طول رودخانه بالادست.</translation>
</message>
<message>
<source>Weight field</source>
<translation>فیلد وزن</translation>
</message>
<message>
<source>The distance between estimates, from the first station. Unset: a round step that gives up to 400.</source>
<translation>فاصله میان برآوردها، از نخستین ایستگاه. اگر خالی بماند: گامی گرد که تا 400 برآورد بدهد.</translation>
</message>
<message>
<source>Step</source>
<translation>گام</translation>
</message>
<message>
<source>Places to estimate, in place of regular steps.</source>
<translation>نقاط برآورد، به‌جای گام‌های منظم.</translation>
</message>
<message>
<source>Fields that may explain the values. The targets, or the river's lines, must have them too.</source>
<translation>فیلدهایی که ممکن است تغییرات مقدار را توضیح دهند. محل‌های برآورد یا خطوط رودخانه هم باید آن‌ها را داشته باشند.</translation>
</message>
<message>
<source>A point where each river leaves, if the lines are not drawn downstream.</source>
<translation>نقطه خروجی هر رودخانه، اگر خطوط به سمت پایین‌دست رسم نشده‌اند.</translation>
</message>
<message>
<source>Outlets</source>
<translation>خروجی‌های حوضه</translation>
</message>
<message>
<source>Shows which way the water flows, if the lines are not drawn downstream.</source>
<translation>اگر خطوط به سمت پایین‌دست رسم نشده‌اند، جهت جریان را نشان می‌دهد.</translation>
</message>
<message>
<source>DEM</source>
<translation>مدل رقومی ارتفاع (DEM)</translation>
</message>
<message>
<source>A station farther than this from the river is reported.</source>
<translation>ایستگاهی که بیش از این از رودخانه دور باشد گزارش می‌شود.</translation>
</message>
<message>
<source>Snapping distance (m)</source>
<translation>فاصله مجاز جابه‌جایی (m)</translation>
</message>
<message>
<source>Gaps up to this size between pieces of the river are closed.</source>
<translation>شکاف‌های تا این اندازه میان پاره‌های رودخانه بسته می‌شوند.</translation>
</message>
<message>
<source>Joining distance (m)</source>
<translation>فاصله اتصال (m)</translation>
</message>
<message>
<source>The river's lines lack {fields}, so there are no estimates along them. Give targets that have them, or use covariate rasters.</source>
<translation>خطوط رودخانه {fields} را ندارند، پس در طول آن‌ها برآوردی به دست نمی‌آید. محل‌های برآوردی بدهید که این فیلدها را دارند، یا از رسترهای کمکی استفاده کنید.</translation>
</message>
<message>
<source>The river branches or is in separate parts, but the direction of flow was not used, so waters do not mix at confluences.</source>
<translation>رودخانه چند شاخه یا چند بخش جدا دارد، ولی جهت جریان به کار نرفته است؛ بنابراین اختلاط آب در محل تلاقی شاخه‌ها منظور نشده است.</translation>
</message>
<message>
<source>For what travels with the water, turn on {flag}. Without it, a branching river allows only the exponential model.</source>
<translation>برای متغیرهایی که با آب منتقل می‌شوند، {flag} را روشن کنید. بدون آن، در رودخانه چندشاخه فقط مدل نمایی مجاز است.</translation>
</message>
<message>
<source>Q355: exceeded on 355 days a year</source>
<translation>Q355: دبی با تداوم 355 روز در سال</translation>
</message>
<message>
<source>Flow index</source>
<translation>شاخص جریان</translation>
</message>
<message>
<source>The statistic to estimate on every river.</source>
<translation>آماره‌ای که در همه رودخانه‌ها برآورد می‌شود.</translation>
</message>
<message>
<source>DEM and records to flows on rivers</source>
<translation>از DEM و آمار ایستگاه‌ها تا دبی رودخانه‌ها</translation>
</message>
<message>
<source>Outlines the catchments on a DEM, computes a flow index from each gauge's daily flows, and estimates it on every river by Top-Kriging, with a 95% interval. Give the published areas if you have them: they put each gauge on the right river.</source>
<translation>مرز حوضه‌ها را روی DEM تعیین می‌کند، از دبی روزانه هر ایستگاه یک شاخص جریان به دست می‌آورد و آن را با کریجینگ توپولوژیکی و بازه اطمینان 95 درصد در همه رودخانه‌ها برآورد می‌کند. اگر مساحت رسمی حوضه‌ها را دارید بدهید تا هر ایستگاه روی رودخانه درست بنشیند.</translation>
</message>
<message>
<source>Catchments from a DEM</source>
<translation>تعیین مرز حوضه‌ها از DEM</translation>
</message>
<message>
<source>Finds the rivers on a DEM, moves each gauge onto its river, and outlines the whole catchment of every gauge and every reach, ready for Top-Kriging. The DEM needs no filling and no projecting. Give the published areas if you have them: they choose the right river, and the report lists the gauges that disagree.</source>
<translation>شبکه آبراهه را از مدل رقومی ارتفاع استخراج می‌کند، هر ایستگاه را روی رودخانه‌اش می‌نشاند و مرز کل حوضه هر ایستگاه و هر بازه را برای کریجینگ توپولوژیکی آماده می‌کند. نیازی به پر کردن چاله‌ها یا تغییر سامانه تصویر DEM نیست. اگر مساحت رسمی حوضه‌ها را دارید بدهید: رودخانه درست با آن انتخاب می‌شود و ایستگاه‌های مغایر در گزارش می‌آیند.</translation>
</message>
<message>
<source>Number of doubtful gauges</source>
<translation>تعداد ایستگاه‌های مشکوک</translation>
</message>
<message>
<source>Catchments from the DEM “{dem}”</source>
<translation>حوضه‌ها از مدل رقومی ارتفاع «{dem}»</translation>
</message>
<message>
<source>Heights in metres, in any CRS. For several tiles, build a virtual raster first.</source>
<translation>ارتفاع به متر، در هر سامانه مختصات. اگر چند برگ دارید، ابتدا از آن‌ها رستر مجازی بسازید.</translation>
</message>
<message>
<source>Gauges, or any other places whose catchments are wanted.</source>
<translation>ایستگاه‌ها، یا هر نقطه دیگری که حوضه آن را می‌خواهید.</translation>
</message>
<message>
<source>Gauges or outlets</source>
<translation>ایستگاه‌ها یا خروجی حوضه‌ها</translation>
</message>
<message>
<source>Each gauge's known catchment area. It chooses the river, and checks the result.</source>
<translation>مساحت معلوم حوضه هر ایستگاه. آبراهه با آن انتخاب و نتیجه با آن کنترل می‌شود.</translation>
</message>
<message>
<source>Published area field (km²)</source>
<translation>فیلد مساحت رسمی (km²)</translation>
</message>
<message>
<source>Area at which a river starts (km²)</source>
<translation>آستانه تشکیل آبراهه (km²)</translation>
</message>
<message>
<source>Keep it below your smallest gauged catchment. Unset: a round area that suits the DEM.</source>
<translation>آن را کمتر از کوچک‌ترین حوضه دارای آمار بگیرید. اگر خالی بماند: عددی گرد و متناسب با DEM.</translation>
</message>
<message>
<source>A point in each lake or playa that has no outflow, or its outline. Every other depression overflows.</source>
<translation>یک نقطه در هر دریاچه یا کویرِ بدون خروجی، یا مرز آن. چاله‌های دیگر همگی سرریز می‌کنند.</translation>
</message>
<message>
<source>Closed basins</source>
<translation>حوضه‌های بسته</translation>
</message>
<message>
<source>Lines that the channels should follow, as on plains. Leave out canals.</source>
<translation>خطوطی که آبراهه‌ها باید از آن‌ها پیروی کنند، مثلاً در دشت‌ها. کانال‌ها را کنار بگذارید.</translation>
</message>
<message>
<source>Mapped rivers</source>
<translation>رودخانه‌های نقشه</translation>
</message>
<message>
<source>How far a gauge may move; 0: not at all. Unset: 1,500 m, or 3 cells if that is more.</source>
<translation>حداکثر جابه‌جایی ایستگاه؛ 0 یعنی بدون جابه‌جایی. اگر خالی بماند: 1500 m یا 3 سلول، هر کدام که بیشتر باشد.</translation>
</message>
<message>
<source>Names the gauges. Unset: a field such as name or station, or the feature id.</source>
<translation>نام ایستگاه‌ها. اگر خالی بماند: فیلدی مانند name یا station، وگرنه شناسه عارضه.</translation>
</message>
<message>
<source>Depth of mapped rivers (m)</source>
<translation>عمق حک رودخانه‌های نقشه (m)</translation>
</message>
<message>
<source>How far they are cut into the DEM. It changes no elevation or slope that is reported.</source>
<translation>رودخانه‌ها تا این عمق در DEM حک می‌شوند. ارتفاع و شیب گزارش‌شده تغییری نمی‌کند.</translation>
</message>
<message>
<source>Metres in a unit of height</source>
<translation>هر واحد ارتفاع به متر</translation>
</message>
<message>
<source>0.3048 for a DEM in feet. Unset: the unit that the DEM states, or else metres.</source>
<translation>برای ارتفاع برحسب فوت 0.3048. اگر خالی بماند: واحدی که در فایل آمده، وگرنه متر.</translation>
</message>
<message>
<source>Leave out misplaced gauges</source>
<translation>کنار گذاشتن ایستگاه‌های با موقعیت نادرست</translation>
</message>
<message>
<source>Makes no catchment for a gauge that is on no river, or whose area differs from the published one by a factor above 1.5.</source>
<translation>برای ایستگاهی که روی آبراهه نیست، یا مساحتش بیش از 1.5 برابر با مساحت رسمی اختلاف دارد، حوضه‌ای ساخته نمی‌شود.</translation>
</message>
<message>
<source>Rivers start at {area:g} km², which gives {count:,} reaches.</source>
<translation>آستانه تشکیل آبراهه {area:g} km² است و {count:,} بازه به دست می‌دهد.</translation>
</message>
<message>
<source>{count:,} of {total:,} reaches have a catchment that reaches the edge of the DEM, and are marked in the field cut_off. Their areas and flows are too small if land beyond the edge drains to them.</source>
<translation>حوضه {count:,} بازه از {total:,} بازه به لبه DEM می‌رسد و در فیلد cut_off علامت خورده است. اگر اراضی بیرون از لبه به آن‌ها زهکشی شود، مساحت و دبی آن‌ها کمتر از واقع است.</translation>
</message>
<message>
<source>{count} of {total} catchment(s) (is|are) in doubt: {names}.</source>
<translation>{count} حوضه از {total} حوضه مشکوک است: {names}.</translation>
</message>
<message>
<source>A level area of {area:,.1f} km² at or below 0 m reaches the edge of the DEM. It was taken as sea or NoData, and rivers end at it.</source>
<translation>پهنه‌ای هموار به مساحت {area:,.1f} km² با ارتفاع صفر یا کمتر به لبه DEM می‌رسد. این پهنه دریا یا NoData در نظر گرفته شد و رودخانه‌ها به آن ختم می‌شوند.</translation>
</message>
<message>
<source>{count:,} NoData cell(s) inside the DEM ({area:,.2f} km²) are voids, and were filled from the heights round them.</source>
<translation>{count:,} سلول NoData در داخل DEM ({area:,.2f} km²) حفره بود و از روی ارتفاع پیرامون پر شد.</translation>
</message>
<message>
<source>The DEM has {count} long, thin gap(s) of NoData, as between tiles, such as at ({place}). Rivers were led across by the heights on both sides.</source>
<translation>مدل رقومی ارتفاع {count} شکاف باریک و بلند بدون داده دارد، مانند درز میان دو برگ؛ برای نمونه در ({place}). رودخانه‌ها با ارتفاع دو سوی شکاف از آن گذرانده شدند.</translation>
</message>
<message>
<source>A depression of {area:,.1f} km², up to {depth:,.1f} m deep at ({place}), was filled until it overflowed. If it is a closed basin, give a point in it under {parameter}.</source>
<translation>چاله‌ای به مساحت {area:,.1f} km² و حداکثر عمق {depth:,.1f} m در ({place}) تا حد سرریز پر شد. اگر حوضه بسته است، نقطه‌ای از آن را در {parameter} بدهید.</translation>
</message>
<message>
<source>The report lists {count} more large depression(s).</source>
<translation>{count} چاله بزرگ دیگر در گزارش آمده است.</translation>
</message>
<message>
<source>The published areas are typically {ratio:,.3g} times those on the DEM. They must be in km², not in hectares or m².</source>
<translation>مساحت‌های رسمی عموماً {ratio:,.3g} برابر مساحت روی DEM هستند. واحد آن‌ها باید کیلومتر مربع باشد، نه هکتار یا متر مربع.</translation>
</message>
<message>
<source>{count} gauge(s) (lies|lie) outside the DEM or (has|have) no place, and (gets|get) no catchment.</source>
<translation>{count} ایستگاه بیرون از مدل رقومی ارتفاع است یا مختصات ندارد، و حوضه‌ای برایش ساخته نشد.</translation>
</message>
<message>
<source>Area mismatch: {count} catchment(s) (differs|differ) from the published area by over 10%.</source>
<translation>ناهمخوانی مساحت: مساحت {count} حوضه بیش از 10 درصد با مساحت رسمی فرق دارد.</translation>
</message>
<message>
<source>{count} gauge(s) (is|are) on no river. Check (its|their) place(s), allow a longer snapping distance, or let rivers start at a smaller area.</source>
<translation>{count} ایستگاه روی هیچ رودخانه‌ای نیست. مختصات را بررسی کنید، فاصله جابه‌جایی را بیشتر کنید، یا مساحت آغاز رودخانه را کوچک‌تر بگیرید.</translation>
</message>
<message>
<source>{count} catchment(s) (holds|hold) a large depression, and (is|are) too large if it is closed.</source>
<translation>{count} حوضه چاله بزرگی دارد؛ اگر آن چاله بسته باشد، مساحت حوضه بیش از اندازه است.</translation>
</message>
<message>
<source>{count} gauges share a cell, and so a catchment, with another.</source>
<translation>{count} ایستگاه با ایستگاهی دیگر در یک سلول افتاده‌اند و حوضه یکسان دارند.</translation>
</message>
<message>
<source>{count} gauge(s) (has|have) another river about as near. Check that each is on the right one.</source>
<translation>در نزدیکی {count} ایستگاه، رودخانه دیگری هم تقریباً در همان فاصله هست. بررسی کنید که هر ایستگاه روی رودخانه درست باشد.</translation>
</message>
<message>
<source>{count} catchment(s) (reaches|reach) the edge of the DEM, and (is|are) cut off unless it was clipped along the divide. Use a larger DEM, or fill any wide gap in it.</source>
<translation>{count} حوضه به لبه مدل رقومی ارتفاع می‌رسد و ناقص است، مگر آنکه لایه روی خط تقسیم آب بریده شده باشد. لایه بزرگ‌تری بدهید، یا شکاف‌های پهن آن را پر کنید.</translation>
</message>
<message>
<source>{count} catchment(s) (holds|hold) large voids of the DEM.</source>
<translation>در {count} حوضه، بخش بزرگی از مدل رقومی ارتفاع بدون داده است.</translation>
</message>
<message>
<source>{count} gauge(s) (was|were) moved far to reach a river.</source>
<translation>{count} ایستگاه برای رسیدن به رودخانه زیاد جابه‌جا شد.</translation>
</message>
<message>
<source>The DEM “{name}”</source>
<translation>مدل رقومی ارتفاع «{name}»</translation>
</message>
<message>
<source>The DEM “{name}” reaches {height:,.0f}, higher than any land in metres, so the elevations and slopes are too large. If it is in feet, give 0.3048 under {parameter}.</source>
<translation>مدل رقومی ارتفاع «{name}» به {height:,.0f} می‌رسد که برحسب متر از هر خشکی بلندتر است؛ پس ارتفاع‌ها و شیب‌ها بیش از اندازه‌اند. اگر برحسب فوت است، در {parameter} عدد 0.3048 را بدهید.</translation>
</message>
<message>
<source>The raster “{name}” has {count} bands, as a colour picture does. Give the DEM itself, with heights in one band.</source>
<translation>رستر «{name}» مانند یک تصویر رنگی {count} باند دارد. خودِ DEM را بدهید که ارتفاع در یک باند آن است.</translation>
</message>
<message>
<source>The coordinates of the DEM “{name}” look like degrees, but its CRS does not say so. Set EPSG:4326 with “Assign projection”.</source>
<translation>مختصات DEM «{name}» به درجه می‌ماند، اما سامانه مختصات آن چنین نیست. با «Assign projection» آن را EPSG:4326 کنید.</translation>
</message>
<message>
<source>The DEM's CRS is in feet. Its heights were taken as metres all the same.</source>
<translation>واحد سامانه مختصات DEM فوت است. با این حال ارتفاع‌ها به متر در نظر گرفته شد.</translation>
</message>
<message>
<source>As the DEM states, each unit of height was taken as {size:g} m.</source>
<translation>بنا بر آنچه در فایل آمده، هر واحد ارتفاع {size:g} m گرفته شد.</translation>
</message>
<message>
<source>The DEM “{name}” has {columns:,} × {rows:,} cells, over the limit of {limit:,}. Clip it to the basin, or resample it with “Warp” to a cell size of {fitting} or more.</source>
<translation>DEM «{name}» {columns:,} × {rows:,} سلول دارد، حال آنکه حداکثر {limit:,} سلول مجاز است. آن را به محدوده حوضه برش دهید، یا با «Warp» اندازه سلول را به {fitting} یا بیشتر برسانید.</translation>
</message>
<message>
<source>The DEM's projection stretches areas unevenly from west to east, so they may be out by over 2%. Warp it to a local projection.</source>
<translation>سامانه تصویر DEM مساحت‌ها را از غرب به شرق یکسان نگه نمی‌دارد و خطای آن‌ها ممکن است از 2 درصد بگذرد. آن را با «Warp» به یک سامانه تصویر محلی ببرید.</translation>
</message>
<message>
<source>The DEM “{name}” lies outside the area of its CRS. Set its real CRS with “Assign projection”.</source>
<translation>DEM «{name}» بیرون از محدوده سامانه مختصات خود است. سامانه درست را با «Assign projection» تعیین کنید.</translation>
</message>
<message>
<source>Each gauge's whole catchment, with its fields, area, elevation and slope.</source>
<translation>کل حوضه هر ایستگاه، با فیلدهای آن و مساحت، ارتفاع و شیب.</translation>
</message>
<message>
<source>The land that drains straight to each reach, with id and next_down.</source>
<translation>اراضی‌ای که مستقیم به هر بازه زهکشی می‌شود، با id و next_down.</translation>
</message>
<message>
<source>Catchments of all reaches</source>
<translation>حوضه‌های همه بازه‌ها</translation>
</message>
<message>
<source>The whole catchment of each reach: the targets for Top-Kriging.</source>
<translation>کل حوضه هر بازه رودخانه، برای برآورد با کریجینگ توپولوژیکی.</translation>
</message>
<message>
<source>Reaches drawn downstream, with their upstream area and Strahler order.</source>
<translation>بازه‌ها در جهت جریان، با مساحت بالادست و رتبه استرالر.</translation>
</message>
<message>
<source>Snapped gauges</source>
<translation>ایستگاه‌های منطبق بر آبراهه</translation>
</message>
<message>
<source>The gauges on their rivers, with how far each moved and any doubt.</source>
<translation>ایستگاه‌ها روی رودخانه خود، با مقدار جابه‌جایی و موارد تردید.</translation>
</message>
<message>
<source>Rivers, by upstream area (km²)</source>
<translation>رودخانه‌ها، برحسب مساحت بالادست (km²)</translation>
</message>
<message>
<source>Every gauge is misplaced: none is on a river of about its published area. Check that the areas are in km², and that the DEM covers the catchments.</source>
<translation>موقعیت همه ایستگاه‌ها نادرست است: هیچ‌یک روی آبراهه‌ای با مساحت نزدیک به مساحت رسمی نیست. بررسی کنید که مساحت‌ها به کیلومتر مربع باشد و DEM حوضه‌ها را بپوشاند.</translation>
</message>
<message>
<source>{count} misplaced gauge(s) (was|were) left out: {names}.</source>
<translation>{count} ایستگاه که مکانش نادرست بود کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>Rivers and catchments on the DEM</source>
<translation>شبکه آبراهه و حوضه‌ها روی مدل رقومی ارتفاع</translation>
</message>
<message>
<source>Each catchment's area on the DEM against its published area</source>
<translation>مساحت هر حوضه روی DEM در برابر مساحت رسمی آن</translation>
</message>
<message>
<source>The published areas helped to choose each river, so agreement shows that a matching river is near the gauge. It is not an independent test of the DEM.</source>
<translation>مساحت‌های رسمی در انتخاب آبراهه هر ایستگاه به کار رفته‌اند. پس این تطابق فقط نشان می‌دهد که آبراهه‌ای با همان مساحت نزدیک ایستگاه هست، و آزمون مستقلی برای DEM نیست.</translation>
</message>
<message>
<source>The catchments of {count} gauge(s) were outlined, from {smallest} to {largest}.</source>
<translation>مرز حوضه {count} ایستگاه تعیین شد که مساحت آن‌ها از {smallest} تا {largest} است.</translation>
</message>
<message>
<source>Of {total} with a published area, {count} are within 10% of it.</source>
<translation>از {total} حوضه‌ای که مساحت رسمی دارند، {count} حوضه کمتر از 10 درصد با آن اختلاف دارند.</translation>
</message>
<message>
<source>The rivers start at {area}, and have {count:,} reaches, each with its own catchment.</source>
<translation>آبراهه‌ها از مساحت {area} آغاز می‌شوند و {count:,} بازه دارند که حوضه هر یک جداگانه تعیین شده است.</translation>
</message>
<message>
<source>Elevation (m)</source>
<translation>ارتفاع (m)</translation>
</message>
<message>
<source>Large depression</source>
<translation>چاله بزرگ</translation>
</message>
<message>
<source>Published (km²)</source>
<translation>مساحت رسمی (km²)</translation>
</message>
<message>
<source>Moved (m)</source>
<translation>جابه‌جایی (m)</translation>
</message>
<message>
<source>Next downstream</source>
<translation>ایستگاه پایین‌دست</translation>
</message>
<message>
<source>The gauges and their catchments, the doubtful ones first</source>
<translation>ایستگاه‌ها و حوضه‌های آن‌ها؛ موارد مشکوک در ابتدا</translation>
</message>
<message>
<source>What to check</source>
<translation>آنچه باید بررسی شود</translation>
</message>
<message>
<source>Why each gauge is in doubt</source>
<translation>دلیل تردید درباره هر ایستگاه</translation>
</message>
<message>
<source>Outside the DEM</source>
<translation>بیرون از DEM</translation>
</message>
<message>
<source>Area mismatch</source>
<translation>مغایرت مساحت</translation>
</message>
<message>
<source>On no river</source>
<translation>دور از آبراهه</translation>
</message>
<message>
<source>Shares a cell</source>
<translation>سلول مشترک</translation>
</message>
<message>
<source>Another river near</source>
<translation>نزدیکی به آبراهه دیگر</translation>
</message>
<message>
<source>Cut off</source>
<translation>حوضه ناقص</translation>
</message>
<message>
<source>Voids</source>
<translation>حفره‌های بی‌داده</translation>
</message>
<message>
<source>Moved far</source>
<translation>جابه‌جایی زیاد</translation>
</message>
<message>
<source>It drains {area} on the DEM, but {published} is published.</source>
<translation>مساحت حوضه روی DEM {area} است، اما مساحت رسمی آن {published} است.</translation>
</message>
<message>
<source>A river of {area} is about as near.</source>
<translation>آبراهه‌ای با حوضه {area} تقریباً در همین فاصله است.</translation>
</message>
<message>
<source>It was moved by {distance}.</source>
<translation>ایستگاه {distance} جابه‌جا شد.</translation>
</message>
<message>
<source>It lies outside the DEM, or has no place.</source>
<translation>بیرون از DEM است یا مختصات ندارد.</translation>
</message>
<message>
<source>No river is within the snapping distance.</source>
<translation>در فاصله مجاز جابه‌جایی آبراهه‌ای نیست.</translation>
</message>
<message>
<source>A large depression upstream may be a closed basin.</source>
<translation>چاله بزرگی در بالادست هست که شاید حوضه بسته باشد.</translation>
</message>
<message>
<source>Another gauge is in the same cell.</source>
<translation>ایستگاه دیگری در همین سلول است.</translation>
</message>
<message>
<source>Its catchment reaches the edge of the DEM.</source>
<translation>حوضه آن به لبه DEM می‌رسد.</translation>
</message>
<message>
<source>Over 5% of its catchment is filled voids.</source>
<translation>بیش از 5 درصد حوضه آن حفره بی‌داده بوده و پر شده است.</translation>
</message>
<message>
<source>Lowest point</source>
<translation>پست‌ترین نقطه</translation>
</message>
<message>
<source>Depth (m)</source>
<translation>عمق (m)</translation>
</message>
<message>
<source>Overflows at (m)</source>
<translation>تراز سرریز (m)</translation>
</message>
<message>
<source>Large depressions that were made to overflow, and may be closed basins</source>
<translation>چاله‌های بزرگی که سرریز داده شدند و شاید حوضه بسته باشند</translation>
</message>
<message>
<source>On the DEM (km²)</source>
<translation>مساحت روی DEM (km²)</translation>
</message>
<message>
<source>Cells of the DEM</source>
<translation>تعداد سلول‌های DEM</translation>
</message>
<message>
<source>Land (km²)</source>
<translation>خشکی (km²)</translation>
</message>
<message>
<source>Land that drains to a reach (km²)</source>
<translation>اراضی زهکشی‌شده به بازه‌ها (km²)</translation>
</message>
<message>
<source>Depressions (km²)</source>
<translation>چاله‌ها (km²)</translation>
</message>
<message>
<source>Filled voids (km²)</source>
<translation>حفره‌های پرشده (km²)</translation>
</message>
<message>
<source>Sea (km²)</source>
<translation>دریا (km²)</translation>
</message>
<message>
<source>Highest Strahler order</source>
<translation>بالاترین رتبه استرالر</translation>
</message>
<message>
<source>On a DEM with cells of {width} by {height}, each cell was drained to the steepest of its eight neighbours ({steepest}). Depressions were led out over their lowest passes ({passes}), and flats towards their outlets ({flats}). Rivers were started at {area}. Slopes were taken from 3 × 3 cells ({slopes}).</source>
<translation>در مدل رقومی ارتفاع با سلول‌های {width} در {height}، جهت جریان هر سلول به سوی تندترین شیب در میان هشت همسایه آن تعیین شد ({steepest}). چاله‌ها از پست‌ترین گردنه خود ({passes}) و سطوح هموار به سوی خروجی خود ({flats}) زهکشی شدند. آستانه تشکیل آبراهه {area} بود. شیب از پنجره 3 × 3 سلولی به دست آمد ({slopes}).</translation>
</message>
<message>
<source>{count} basin(s) (was|were) kept closed.</source>
<translation>{count} حوضه، بسته نگه داشته شد.</translation>
</message>
<message>
<source>Mapped rivers were first cut {depth} into the DEM.</source>
<translation>ابتدا رودخانه‌های نقشه به عمق {depth} در DEM حک شدند.</translation>
</message>
<message>
<source>Each gauge was moved by up to {distance}, to the cell that best balanced nearness with its published area, or else to the nearest river.</source>
<translation>هر ایستگاه حداکثر {distance} جابه‌جا شد و به سلولی رفت که هم نزدیک باشد و هم با مساحت رسمی آن بخواند؛ در نبود چنین سلولی، به نزدیک‌ترین آبراهه منتقل شد.</translation>
</message>
<message>
<source>Each gauge was moved to the nearest river within {distance}.</source>
<translation>هر ایستگاه به نزدیک‌ترین آبراهه در شعاع {distance} منتقل شد.</translation>
</message>
<message>
<source>Ungauged places on rivers, such as dams and intakes.</source>
<translation>محل‌های فاقد آمار روی رودخانه، مانند سد و آبگیر.</translation>
</message>
<message>
<source>Or click a site on the map</source>
<translation>یا محلی را روی نقشه انتخاب کنید</translation>
</message>
<message>
<source>Press the button beside it, and click on the river.</source>
<translation>دکمه کنار آن را بزنید و روی رودخانه کلیک کنید.</translation>
</message>
<message>
<source>Names the sites. Unset: a field such as name, or the feature id.</source>
<translation>نام ساختگاه‌ها. اگر خالی بماند: فیلدی مانند name، یا شناسه عارضه.</translation>
</message>
<message>
<source>Site name field</source>
<translation>فیلد نام ساختگاه</translation>
</message>
<message>
<source>Each site's whole catchment, with its area, elevation, slope, longest flow path and time of concentration.</source>
<translation>کل حوضه هر ساختگاه، با مساحت، ارتفاع، شیب، طولانی‌ترین مسیر جریان و زمان تمرکز.</translation>
</message>
<message>
<source>The longest way that water runs to each site.</source>
<translation>طولانی‌ترین مسیری که آب تا هر ساختگاه می‌پیماید.</translation>
</message>
<message>
<source>Longest flow paths</source>
<translation>طولانی‌ترین مسیرهای جریان</translation>
</message>
<message>
<source>Each site where it was put on its river.</source>
<translation>محل هر ساختگاه پس از انتقال روی رودخانه.</translation>
</message>
<message>
<source>Clicked site</source>
<translation>محل انتخاب‌شده</translation>
</message>
<message>
<source>{count} site(s) (lies|lie) outside the DEM: {names}.</source>
<translation>{count} ساختگاه بیرون از مدل رقومی ارتفاع است: {names}.</translation>
</message>
<message>
<source>Fit a variogram</source>
<translation>برازش واریوگرام (نیم‌تغییرنما)</translation>
</message>
<message>
<source>Computes the sample variogram of point data, fits models to it and ranks them. The best comes out as text and as a file, for the variogram parameter of the other algorithms. To fit by eye, use Plugins &gt; Kariz &gt; Variogram.</source>
<translation>واریوگرام تجربی داده‌های نقطه‌ای را حساب می‌کند و مدل‌ها را بر آن برازش می‌دهد و رتبه‌بندی می‌کند. بهترین مدل به‌صورت متن و فایل ذخیره می‌شود تا در ابزارهای دیگر به کار رود. برای برازش چشمی، از منوی افزونه‌ها «کاریز» و سپس «واریوگرام» را باز کنید.</translation>
</message>
<message>
<source>Values</source>
<translation>مقادیر</translation>
</message>
<message>
<source>Normal scores suit Gaussian simulation, and indicators suit indicator simulation.</source>
<translation>نمره‌های نرمال برای شبیه‌سازی گوسی و شاخص‌ها برای شبیه‌سازی شاخص مناسب‌اند.</translation>
</message>
<message>
<source>Variogram: {what}</source>
<translation>واریوگرام: {what}</translation>
</message>
<message>
<source>Least squares follows the sample variogram. REML uses the data directly, and needs no lags.</source>
<translation>حداقل مربعات از واریوگرام تجربی پیروی می‌کند. REML مستقیم با داده‌ها کار می‌کند و به گام‌بندی نیاز ندارد.</translation>
</message>
<message>
<source>Estimator</source>
<translation>برآوردگر</translation>
</message>
<message>
<source>The robust estimator is less swayed by outliers.</source>
<translation>برآوردگر مقاوم کمتر از داده‌های پرت اثر می‌پذیرد.</translation>
</message>
<message>
<source>Classical (Matheron)</source>
<translation>کلاسیک (ماترون)</translation>
</message>
<message>
<source>Robust (Cressie–Hawkins)</source>
<translation>مقاوم (کرسی-هاوکینز)</translation>
</message>
<message>
<source>Nested structures</source>
<translation>ساختارهای تودرتو</translation>
</message>
<message>
<source>How many structures to fit besides the nugget.</source>
<translation>جز اثر قطعه‌ای، چند ساختار برازش شود.</translation>
</message>
<message>
<source>Fit a nugget</source>
<translation>برازش اثر قطعه‌ای</translation>
</message>
<message>
<source>Off: the model starts from zero.</source>
<translation>خاموش: مدل از صفر آغاز می‌شود.</translation>
</message>
<message>
<source>Directions in the table</source>
<translation>تعداد جهت‌ها در جدول</translation>
</message>
<message>
<source>Adds this many directional variograms, evenly spaced from north, to the table.</source>
<translation>این تعداد واریوگرام جهتی را، با فاصله‌های برابر از شمال، به جدول می‌افزاید.</translation>
</message>
<message>
<source>Second field</source>
<translation>فیلد دوم</translation>
</message>
<message>
<source>Gives the cross-variogram of the two fields. Both are transformed alike.</source>
<translation>واریوگرام متقابل دو فیلد را می‌دهد. هر دو یکسان تبدیل می‌شوند.</translation>
</message>
<message>
<source>Indicator threshold</source>
<translation>آستانه شاخص</translation>
</message>
<message>
<source>The indicator is 1 up to this value. Unset: the median.</source>
<translation>شاخص تا این مقدار 1 است. اگر خالی بماند: میانه.</translation>
</message>
<message>
<source>Raw values</source>
<translation>مقادیر خام</translation>
</message>
<message>
<source>Indicator</source>
<translation>شاخص</translation>
</message>
<message>
<source>Logarithm of {name}</source>
<translation>لگاریتم {name}</translation>
</message>
<message>
<source>Normal scores of {name}</source>
<translation>نمره‌های نرمال {name}</translation>
</message>
<message>
<source>Indicator of {name}</source>
<translation>متغیر شاخص {name}</translation>
</message>
<message>
<source>Nugget</source>
<translation>اثر قطعه‌ای</translation>
</message>
<message>
<source>Measurement error</source>
<translation>خطای اندازه‌گیری</translation>
</message>
<message>
<source>Spherical</source>
<translation>کروی</translation>
</message>
<message>
<source>Matérn</source>
<translation>ماترن</translation>
</message>
<message>
<source>Stable</source>
<translation>پایدار</translation>
</message>
<message>
<source>Power</source>
<translation>توانی</translation>
</message>
<message>
<source>Skøien</source>
<translation>اسکوین</translation>
</message>
<message>
<source>Tail-up</source>
<translation>بالادستی (Tail-up)</translation>
</message>
<message>
<source>Tail-down</source>
<translation>پایین‌دستی (Tail-down)</translation>
</message>
<message>
<source>Overland</source>
<translation>سطحی</translation>
</message>
<message>
<source>Lag width (m)</source>
<translation>طول گام (m)</translation>
</message>
<message>
<source>Unset: a fifteenth of the maximum distance.</source>
<translation>اگر خالی بماند: یک‌پانزدهم حداکثر فاصله.</translation>
</message>
<message>
<source>Maximum distance (m)</source>
<translation>حداکثر فاصله (m)</translation>
</message>
<message>
<source>Unset: a third of the diagonal of the data, or all of it for under 20 points.</source>
<translation>اگر خالی بماند: یک‌سوم قطر گستره داده‌ها، یا برای کمتر از 20 نقطه همه آن.</translation>
</message>
<message>
<source>Automatic: the usual models are compared, and the one with the lowest AIC is kept.</source>
<translation>خودکار: مدل‌های معمول مقایسه می‌شوند و مدلی که کمترین AIC را دارد می‌ماند.</translation>
</message>
<message>
<source>Fit anisotropy</source>
<translation>برازش ناهمسانگردی</translation>
</message>
<message>
<source>Also fit the direction of the longest range, and the ratio of the ranges.</source>
<translation>جهت بلندترین دامنه تأثیر و نسبت دامنه‌ها هم برازش می‌شود.</translation>
</message>
<message>
<source>Sample variogram</source>
<translation>واریوگرام تجربی</translation>
</message>
<message>
<source>Pairs, mean distance and semivariance for each lag.</source>
<translation>تعداد جفت‌ها، میانگین فاصله و نیم‌واریانس در هر گام.</translation>
</message>
<message>
<source>Model file</source>
<translation>فایل مدل</translation>
</message>
<message>
<source>The model, for the variogram parameter of other algorithms.</source>
<translation>مدل، برای پارامتر واریوگرام دیگر الگوریتم‌ها.</translation>
</message>
<message>
<source>This is the cross-variogram of {names}.</source>
<translation>این واریوگرام متقابل {names} است.</translation>
</message>
<message>
<source>The values were transformed: {name}.</source>
<translation>واریوگرام روی مقادیر تبدیل‌یافته محاسبه شد: {name}.</translation>
</message>
<message>
<source>Kriging with this model explains {share:.0f}% of the variation at stations left out.</source>
<translation>کریجینگ با این مدل، در اعتبارسنجی متقابل {share:.0f} درصد از تغییرات را توضیح می‌دهد.</translation>
</message>
<message>
<source>To use the model in Kriging, set “Transform” to Logarithm there.</source>
<translation>برای استفاده از این مدل در کریجینگ، «تبدیل» را در آن ابزار روی لگاریتم بگذارید.</translation>
</message>
<message>
<source>The variogram pools {times} times at {count} gauges.</source>
<translation>واریوگرام از ادغام {times} گام زمانی در {count} ایستگاه به دست آمده است.</translation>
</message>
<message>
<source>Rainfall has a significant trend with {names}. The variogram includes it, so its sill is higher and its range longer than they would be without.</source>
<translation>بارش با {names} روند معنی‌دار دارد. واریوگرام این روند را در بر دارد؛ پس سقف آن بلندتر و دامنه تأثیرش بیشتر از حالت بدون روند است.</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>ناهمسانگردی</translation>
</message>
<message>
<source>Direction of the longest range (°)</source>
<translation>جهت بلندترین دامنه تأثیر (درجه)</translation>
</message>
<message>
<source>Shortest range over longest</source>
<translation>نسبت کوتاه‌ترین دامنه تأثیر به بلندترین</translation>
</message>
<message>
<source>The range depends markedly on direction. Consider “Fit anisotropy”.</source>
<translation>دامنه تأثیر آشکارا به جهت بستگی دارد. «برازش ناهمسانگردی» را در نظر بگیرید.</translation>
</message>
<message>
<source>Correlation</source>
<translation>همبستگی</translation>
</message>
<message>
<source>The trend of the rainfall with each variable.</source>
<translation>روند بارش با هر متغیر.</translation>
</message>
<message>
<source>Mean anomaly</source>
<translation>میانگین آنومالی</translation>
</message>
<message>
<source>Rainfall against {name}.</source>
<translation>بارش در برابر {name}.</translation>
</message>
<message>
<source>Variogram models were fitted to the data ({source}) and ranked by AIC. The method was: {method}.</source>
<translation>مدل‌های واریوگرام بر داده‌ها برازش یافت ({source}) و با AIC رتبه‌بندی شد. روش برازش: {method}.</translation>
</message>
<message>
<source>The models tried. The one with the lowest AIC was used.</source>
<translation>مدل‌های آزموده‌شده. مدلی که کمترین AIC را دارد به کار رفت.</translation>
</message>
<message>
<source>The best model shows no likeness between nearby places.</source>
<translation>بهترین مدل هیچ همبستگی مکانی نشان نمی‌دهد.</translation>
</message>
<message>
<source>From place to place, the two variables rise and fall together.</source>
<translation>تغییرات مکانی دو متغیر هم‌جهت است.</translation>
</message>
<message>
<source>From place to place, one variable rises where the other falls.</source>
<translation>تغییرات مکانی دو متغیر در خلاف جهت یکدیگر است.</translation>
</message>
<message>
<source>The best model has no sill: differences keep growing with distance.</source>
<translation>بهترین مدل سقف ندارد و اختلاف‌ها با فاصله همچنان زیاد می‌شود.</translation>
</message>
<message>
<source>Places are alike up to about {reach}. The nugget, which no map can explain, is {share:.0f}% of the sill.</source>
<translation>همبستگی مکانی تا فاصله حدود {reach} ادامه دارد. اثر قطعه‌ای، یعنی بخش تصادفی تغییرات که در نقشه نمی‌آید، {share:.0f} درصد سقف است.</translation>
</message>
<message>
<source>Half of the gauges that flow are missed by a factor of two or more.</source>
<translation>در نیمی از ایستگاه‌های دارای جریان، برآورد دست‌کم دو برابر با مقدار واقعی اختلاف دارد.</translation>
</message>
<message>
<source>A catchment has no area. Remove it, or mend its geometry.</source>
<translation>یکی از حوضه‌ها مساحت ندارد. آن را حذف یا هندسه‌اش را ترمیم کنید.</translation>
</message>
<message>
<source>A target is many times larger than the whole gauged area. Check the CRS of each layer.</source>
<translation>یکی از حوضه‌های مورد برآورد چندین برابر کل محدوده دارای آمار است. سامانه مختصات هر لایه را بررسی کنید.</translation>
</message>
<message>
<source>Each sub-catchment needs an id of its own, but these are empty or repeated: {ids}. Dissolve by the id first.</source>
<translation>هر زیرحوضه شناسه‌ای یکتا لازم دارد، اما این‌ها خالی یا تکراری‌اند: {ids}. نخست بر پایه شناسه Dissolve کنید.</translation>
</message>
<message>
<source>{count} downstream id(s) match no sub-catchment, and were taken as outlets: {ids}.</source>
<translation>{count} شناسه پایین‌دست به هیچ زیرحوضه‌ای تعلق ندارد و خروجی حوضه فرض شد: {ids}.</translation>
</message>
<message>
<source>These sub-catchments drain in a loop: {ids}. Correct their downstream ids.</source>
<translation>این زیرحوضه‌ها در یک حلقه به هم می‌ریزند: {ids}. شناسه پایین‌دست آن‌ها را اصلاح کنید.</translation>
</message>
<message>
<source>Top-Kriging needs from {minimum} to {maximum:,} gauged catchments, and there are {count:,}.</source>
<translation>کریجینگ توپولوژیکی از {minimum} تا {maximum:,} حوضه دارای آمار لازم دارد، اما {count:,} حوضه هست.</translation>
</message>
<message>
<source>For {count} catchment(s) the covariates need weights beyond the limit. The smallest unbiased weights were used.</source>
<translation>در {count} حوضه، متغیرهای کمکی وزن‌هایی بیش از حداکثر مجاز لازم دارند. کوچک‌ترین وزن‌های نااریب به کار رفت.</translation>
</message>
<message>
<source>A duration curve needs {days} daily flows, and no negative one.</source>
<translation>منحنی تداوم به {days} دبی روزانه نیاز دارد که هیچ‌یک منفی نباشد.</translation>
</message>
<message>
<source>Return periods are numbers of years from 1.01 to {most:,}.</source>
<translation>دوره بازگشت باید از 1.01 تا {most:,} سال باشد.</translation>
</message>
<message>
<source>A flood frequency curve needs {least} annual peaks above zero that are not all equal, and no negative one.</source>
<translation>منحنی فراوانی سیلاب به {least} دبی اوج سالانه غیرصفر نیاز دارد که همه برابر نباشند؛ هیچ مقداری هم نباید منفی باشد.</translation>
</message>
<message>
<source>Monthly values do not show a year's peak, so these gauges were left out: {names}. Give annual peaks or daily flows.</source>
<translation>مقادیر ماهانه دبی اوج سال را نشان نمی‌دهند، پس این ایستگاه‌ها کنار گذاشته شدند: {names}. دبی‌های اوج سالانه یا دبی روزانه بدهید.</translation>
</message>
<message>
<source>These gauges have several values in some years, but no daily record: {names}. Each year's highest value was taken as its peak.</source>
<translation>این ایستگاه‌ها در برخی سال‌ها چند مقدار دارند ولی آمار روزانه ندارند: {names}. بزرگ‌ترین مقدار هر سال دبی اوج آن در نظر گرفته شد.</translation>
</message>
<message>
<source>{count} station-year(s) with under {days} days of flows were left out.</source>
<translation>{count} ایستگاه‌سال با کمتر از {days} روز آمار کنار گذاشته شد.</translation>
</message>
<message>
<source>No gauge ever has any flow.</source>
<translation>دبی همه ایستگاه‌ها همیشه صفر است.</translation>
</message>
<message>
<source>For {flow}: {reason}</source>
<translation>برای {flow}: {reason}</translation>
</message>
<message>
<source>A typical record has {years} annual peaks.</source>
<translation>ایستگاه‌ها معمولاً {years} دبی اوج سالانه دارند.</translation>
</message>
<message>
<source>A typical record has only {years} annual peaks, few for a flood of {period:g} years.</source>
<translation>ایستگاه‌ها معمولاً فقط {years} دبی اوج سالانه دارند که برای سیلاب {period:g} ساله کم است.</translation>
</message>
<message>
<source>Design with the safe flood, and add older peaks if there are any.</source>
<translation>سیلاب ایمن را مبنای طراحی بگیرید و اگر دبی‌های اوج قدیمی‌تری هست، آن‌ها را اضافه کنید.</translation>
</message>
<message>
<source>The annual peaks rise or fall with time, so past floods may not show future ones.</source>
<translation>دبی‌های اوج سالانه با زمان افزایش یا کاهش می‌یابند؛ پس سیلاب‌های گذشته شاید معرف آینده نباشند.</translation>
</message>
<message>
<source>Leave out the years before the change.</source>
<translation>سال‌های پیش از تغییر را کنار بگذارید.</translation>
</message>
<message>
<source>Flows per km² vary too irregularly to map well (NSE {nse:.2f}), so the estimates rest mostly on catchment area. Their errors are still moderate.</source>
<translation>تغییرات دبی ویژه نامنظم است و خوب پهنه‌بندی نمی‌شود (NSE برابر {nse:.2f})؛ پس برآوردها بیشتر بر مساحت حوضه تکیه دارند. با این حال خطای آن‌ها متوسط است.</translation>
</message>
<message>
<source>Acceptance probability needs a variogram with a sill above zero. Use the model from “Rainfall variogram”.</source>
<translation>احتمال پذیرش واریوگرامی با سقف بزرگ‌تر از صفر لازم دارد. مدل «واریوگرام بارش» را به کار ببرید.</translation>
</message>
<message>
<source>α must lie between 0 and 1, and k must be above zero.</source>
<translation>مقدار α باید میان 0 و 1، و k بزرگ‌تر از صفر باشد.</translation>
</message>
<message>
<source>At most {limit:,} gauges can be used.</source>
<translation>حداکثر {limit:,} ایستگاه را می‌توان به کار برد.</translation>
</message>
<message>
<source>The importance must be zero or more, and above zero somewhere inside the boundary.</source>
<translation>اهمیت باید صفر یا بیشتر، و در جایی درون مرز بزرگ‌تر از صفر باشد.</translation>
</message>
<message>
<source>With the gauges that remain, the typical error changes by {point:+.0%} at points and by {mean:+.0%} for the area's mean.</source>
<translation>با باران‌سنج‌های باقی‌مانده، خطای معمول نقطه‌ای {point:+.0%} و خطای میانگین منطقه {mean:+.0%} تغییر می‌کند.</translation>
</message>
<message>
<source>At gauges left out, {observed:.0f}% of the estimates were within the allowed error, where the model expected {promised:.0f}%.</source>
<translation>در اعتبارسنجی متقابل، خطای {observed:.0f} درصد برآوردها در حد مجاز بود؛ مدل این سهم را {promised:.0f} درصد پیش‌بینی می‌کرد.</translation>
</message>
<message>
<source>With only {count} gauges, the true errors may be {most:.1f} times as large.</source>
<translation>با تنها {count} باران‌سنج، خطاهای واقعی ممکن است تا {most:.1f} برابر باشند.</translation>
</message>
<message>
<source>In one elevation class it fell {points:.0f} points short.</source>
<translation>در یکی از طبقات ارتفاعی، این نسبت {points:.0f} واحد کمتر از پیش‌بینی مدل بود.</translation>
</message>
<message>
<source>Expect larger errors than those stated. If rain follows height, give a DEM.</source>
<translation>خطاها احتمالاً از مقادیر اعلام‌شده بزرگ‌ترند. اگر بارش تابع ارتفاع است، مدل رقومی ارتفاع را بدهید.</translation>
</message>
<message>
<source>Give the gauges' rainfall records too.</source>
<translation>آمار بارش ایستگاه‌ها را هم بدهید.</translation>
</message>
<message>
<source>No site is left for a gauge. Check the candidates and the forbidden areas.</source>
<translation>هیچ محلی برای باران‌سنج نمانده است. محل‌های مجاز و محدوده‌های ممنوع را بررسی کنید.</translation>
</message>
<message>
<source>{fixed} gauges must stay, which is more than the {count} asked for.</source>
<translation>{fixed} باران‌سنج باید بماند که از {count} باران‌سنج خواسته‌شده بیشتر است.</translation>
</message>
<message>
<source>To keep today's accuracy, choose the goal “Move spare gauges”.</source>
<translation>برای حفظ دقت فعلی، هدف «جابه‌جایی باران‌سنج‌های مازاد» را انتخاب کنید.</translation>
</message>
<message>
<source>To see what can be gained, choose the goal “Add gauges”.</source>
<translation>برای دیدن بهبود ممکن، هدف «احداث باران‌سنج» را انتخاب کنید.</translation>
</message>
<message>
<source>The plan does not reach its target.</source>
<translation>طرح به هدف خود نمی‌رسد.</translation>
</message>
<message>
<source>Even with the plan, most of the area is not within the allowed error.</source>
<translation>حتی با اجرای طرح، خطا در بیشتر سطح از حد مجاز بیشتر است.</translation>
</message>
<message>
<source>Only more gauges can change that.</source>
<translation>تنها با باران‌سنج‌های بیشتر می‌توان آن را بهبود داد.</translation>
</message>
<message>
<source>No practical number of gauges can give so small an error.</source>
<translation>با هیچ تعداد معقولی از باران‌سنج نمی‌توان به خطایی به این کوچکی رسید.</translation>
</message>
<message>
<source>With no present gauges to start from, choose the goal “Reach the target Ap”.</source>
<translation>چون باران‌سنجی برای شروع موجود نیست، هدف «رسیدن به Ap مطلوب» را انتخاب کنید.</translation>
</message>
<message>
<source>Fewer than 3 gauges have {years} years of data; the longest record has {longest}. A year with a gap does not count. Lower the minimum record length [MIN_YEARS], or choose a shorter time step [STEP].</source>
<translation>کمتر از 3 باران‌سنج {years} سال آمار دارد؛ طول بلندترین آمار {longest} است. سال دارای خلأ شمرده نمی‌شود. حداقل طول آمار [MIN_YEARS] را کم کنید یا گام زمانی [STEP] کوتاه‌تری انتخاب کنید.</translation>
</message>
<message>
<source>{count:,} value(s) of zero or less (has|have) no logarithm, and (was|were) left out. A percentage of the rainfall suits long steps, such as years.</source>
<translation>{count:,} مقدار صفر یا منفی لگاریتم ندارد و کنار گذاشته شد. خطای درصدی برای گام‌های بلند، مانند سال، مناسب است.</translation>
</message>
<message>
<source>No year has 3 or more gauges with differing values.</source>
<translation>در هیچ سالی 3 باران‌سنج یا بیشتر با مقادیر متفاوت نیست.</translation>
</message>
<message>
<source>{count} time(s) with under 3 gauges, or the same value at all, (was|were) left out.</source>
<translation>{count} زمان که کمتر از 3 باران‌سنج داشت یا مقدار همه در آن یکسان بود کنار گذاشته شد.</translation>
</message>
<message>
<source>{gauges:,} gauges times {cells:,} cells is over the limit of {limit:,}. Make the cells at least {factor:.1f} times as wide.</source>
<translation>حاصل‌ضرب {gauges:,} باران‌سنج در {cells:,} سلول از حداکثر مجاز {limit:,} بیشتر است. سلول‌ها را دست‌کم {factor:.1f} برابر پهن‌تر کنید.</translation>
</message>
<message>
<source>The gauges are so sparse that errors of over half the rainfall are common.</source>
<translation>باران‌سنج‌ها آن‌قدر پراکنده‌اند که خطای بیش از نصف بارش رایج است.</translation>
</message>
<message>
<source>The allowed error is over half of the rainfall at the driest gauge.</source>
<translation>خطای مجاز بیش از نصف بارش خشک‌ترین ایستگاه است.</translation>
</message>
<message>
<source>Ask for a smaller error, as a percentage of the local rainfall.</source>
<translation>خطای کوچک‌تری، برحسب درصد بارش محل، تعیین کنید.</translation>
</message>
<message>
<source>The cell size must be above zero, not {size}.</source>
<translation>اندازه سلول باید بزرگ‌تر از صفر باشد، نه {size}.</translation>
</message>
<message>
<source>A box is left, bottom, right and top, not {box}.</source>
<translation>محدوده باید به‌ترتیب چپ، پایین، راست و بالا باشد، نه {box}.</translation>
</message>
<message>
<source>Cells of {size:g} m make a grid of {columns:,} × {rows:,} cells, over the limit of {limit:,}. Use cells of {fitting:g} m or more, or a smaller area.</source>
<translation>سلول‌های {size:g} متری شبکه‌ای با {columns:,} در {rows:,} سلول می‌سازند که از حداکثر مجاز {limit:,} بیشتر است. سلول‌های {fitting:g} متری یا بزرگ‌تر، یا محدوده‌ای کوچک‌تر به کار ببرید.</translation>
</message>
<message>
<source>A polygon with over {limit:,} samples was kriged in tiles, whose errors are taken as independent.</source>
<translation>میانگین چندضلعی دارای بیش از {limit:,} نمونه به‌صورت قطعه‌قطعه برآورد شد و خطای قطعه‌ها مستقل فرض شد.</translation>
</message>
<message>
<source>A drift of {terms} terms needs at least {minimum} samples, but there are {count}. Use a lower trend, or fewer covariates.</source>
<translation>روندی با {terms} جمله دست‌کم {minimum} نمونه لازم دارد، اما {count} نمونه هست. درجه روند یا تعداد متغیرهای کمکی را کم کنید.</translation>
</message>
<message>
<source>The data must be given as Variable(points, values). Or call kariz.engine.krige.</source>
<translation>داده‌ها باید به شکل Variable(points, values) داده شوند. راه ساده‌تر، فراخوانی kariz.engine.krige است.</translation>
</message>
<message>
<source>A known mean cannot go with a trend or covariates. Clear one or the other.</source>
<translation>میانگین معلوم با روند یا متغیر کمکی به کار نمی‌رود. یکی از آن‌ها را پاک کنید.</translation>
</message>
<message>
<source>Simple kriging needs a model with a sill. Clear the mean, or change the model.</source>
<translation>کریجینگ ساده مدلی سقف‌دار لازم دارد. میانگین را پاک یا مدل را عوض کنید.</translation>
</message>
<message>
<source>An estimator needs supports, like PointSupports. Or call kariz.engine.krige.</source>
<translation>برآوردگر به تکیه‌گاهی مانند PointSupports نیاز دارد. راه ساده‌تر، فراخوانی kariz.engine.krige است.</translation>
</message>
<message>
<source>The estimator is not fitted yet. Call fit(values) first.</source>
<translation>برآوردگر هنوز برازش نشده است. نخست fit(values) را فراخوانی کنید.</translation>
</message>
<message>
<source>This needs an estimator of point data.</source>
<translation>این کار به برآوردگر داده‌های نقطه‌ای نیاز دارد.</translation>
</message>
<message>
<source>{count:,} value(s) at repeated places were merged by their mean.</source>
<translation>{count:,} مقدار در مکان‌های تکراری با میانگین‌گیری ادغام شد.</translation>
</message>
<message>
<source>The automatic fit takes at most {limit} secondary fields.</source>
<translation>برازش خودکار حداکثر {limit} فیلد ثانویه می‌پذیرد.</translation>
</message>
<message>
<source>“{name}” has the same value everywhere. Leave it out.</source>
<translation>مقدار «{name}» همه‌جا یکسان است. آن را کنار بگذارید.</translation>
</message>
<message>
<source>A neighbourhood of {count:,} data is over the limit of {limit}. Set Neighbours to about 32: more rarely changes the map.</source>
<translation>همسایگی با {count:,} داده از حداکثر مجاز {limit} بیشتر است. «همسایه‌ها» را حدود 32 بگذارید: بیشتر از آن به‌ندرت نقشه را تغییر می‌دهد.</translation>
</message>
<message>
<source>Leave the models empty to fit a valid one, or set ALLOW_INVALID_MODEL.</source>
<translation>مدل‌ها را خالی بگذارید تا مدلی معتبر برازش شود، یا ALLOW_INVALID_MODEL را روشن کنید.</translation>
</message>
<message>
<source>Kriging with all neighbours takes at most {limit:,} data, and there are {count:,}. Set Neighbours to about 32.</source>
<translation>کریجینگ با همه همسایه‌ها حداکثر {limit:,} داده می‌پذیرد، اما {count:,} داده هست. «همسایه‌ها» را حدود 32 بگذارید.</translation>
</message>
<message>
<source>{count:,} place(s) have no sample within the search radius, so they have no estimate.</source>
<translation>{count:,} محل هیچ نمونه‌ای در شعاع جست‌وجو ندارد و بدون برآورد ماند.</translation>
</message>
<message>
<source>“model” must be a Variogram, or model text such as {example}.</source>
<translation>«model» باید یک Variogram یا متن مدل باشد، مانند {example}.</translation>
</message>
<message>
<source>REML does not apply to a cross-variogram. Use least squares.</source>
<translation>روش REML برای واریوگرام متقابل کاربرد ندارد. حداقل مربعات را به کار ببرید.</translation>
</message>
<message>
<source>The model is not valid for these data: their covariance matrix has the negative eigenvalue {value:.4g}. Use another model, or the automatic fit.</source>
<translation>مدل برای این داده‌ها معتبر نیست: ماتریس کوواریانس آن‌ها مقدار ویژه منفی {value:.4g} دارد. مدلی دیگر یا برازش خودکار را به کار ببرید.</translation>
</message>
<message>
<source>Some data are so close together that this model makes the kriging system singular. A nugget of 0.01% of the variance was added to keep it stable.</source>
<translation>برخی داده‌ها چنان به هم نزدیک‌اند که با این مدل دستگاه کریجینگ منفرد می‌شود. برای پایداری، اثر قطعه‌ای برابر 0.01 درصد واریانس افزوده شد.</translation>
</message>
<message>
<source>January, February, March, April, May, June, July, August, September, October, November, December</source>
<translation>ژانویه، فوریه، مارس، آوریل، مه، ژوئن، ژوئیه، اوت، سپتامبر، اکتبر، نوامبر، دسامبر</translation>
</message>
<message>
<source>Farvardin, Ordibehesht, Khordad, Tir, Mordad, Shahrivar, Mehr, Aban, Azar, Dey, Bahman, Esfand</source>
<translation>فروردین، اردیبهشت، خرداد، تیر، مرداد، شهریور، مهر، آبان، آذر، دی، بهمن، اسفند</translation>
</message>
<message>
<source>“{text}” has not the form {form}.</source>
<translation>«{text}» با قالب {form} نمی‌خواند.</translation>
</message>
<message>
<source>“{form}” is no form of a date. Write it like {examples}.</source>
<translation>«{form}» قالب تاریخ نیست. آن را مانند {examples} بنویسید.</translation>
</message>
<message>
<source>“{layer}” has {size:,} MB, and the limit is {limit} MB. Split it by gauge or by period.</source>
<translation>حجم «{layer}» برابر {size:,} مگابایت و حداکثر مجاز {limit} مگابایت است. آن را برحسب ایستگاه یا دوره تقسیم کنید.</translation>
</message>
<message>
<source>In “{layer}”, the quotation mark before “{text}” is not closed.</source>
<translation>در «{layer}» علامت نقل‌قول پیش از «{text}» بسته نشده است.</translation>
</message>
<message>
<source>“{file}” is not UTF-8, so it was read as {encoding}. If names look wrong, save it as “CSV UTF-8”.</source>
<translation>«{file}» UTF-8 نیست و با {encoding} خوانده شد. اگر نام‌ها نادرست‌اند، آن را با قالب «CSV UTF-8» ذخیره کنید.</translation>
</message>
<message>
<source>UTF-8 with some letters lost</source>
<translation>UTF-8 با از دست رفتن برخی حروف</translation>
</message>
<message>
<source>“{file}” is a {format} file, in which Kariz finds no table. Save its table as CSV or as a workbook.</source>
<translation>«{file}» یک فایل {format} است و کاریز در آن جدولی نمی‌یابد. جدول آن را به‌صورت CSV یا فایل Excel ذخیره کنید.</translation>
</message>
<message>
<source>Write the widths like 8 4 2 31x5, not “{text}”.</source>
<translation>پهنای ستون‌ها را مانند 8 4 2 31x5 بنویسید، نه «{text}».</translation>
</message>
<message>
<source>“{text}” is not a number. Write it like 12.5, or leave it empty.</source>
<translation>مقدار «{text}» عدد نیست. آن را مانند 12.5 بنویسید یا خالی بگذارید.</translation>
</message>
<message>
<source>“{text}” is ambiguous: it could be {whole} or {decimal}. Write it as one of these.</source>
<translation>مقدار «{text}» مبهم است: می‌تواند {whole} یا {decimal} باشد. آن را به یکی از این دو شکل بنویسید.</translation>
</message>
<message>
<source>half the limit</source>
<translation>نصف حد تشخیص</translation>
</message>
<message>
<source>the limit</source>
<translation>همان حد</translation>
</message>
<message>
<source>the number alone</source>
<translation>خود عدد</translation>
</message>
<message>
<source>no value</source>
<translation>بدون مقدار</translation>
</message>
<message>
<source>{count} cell(s) such as {examples} (was|were) read as {reading}.</source>
<translation>{count} خانه مانند {examples} چنین خوانده شد: {reading}.</translation>
</message>
<message>
<source>{code:g} occurs {count} time(s), and was used as a real value. If it means “no value”, enter it under Missing-value codes [MISSING].</source>
<translation>{code:g} به تعداد {count} بار آمده و مقدار واقعی به شمار رفته است. اگر نشانه نبود داده است، آن را در کدهای نبود داده [MISSING] وارد کنید.</translation>
</message>
<message>
<source>“{layer}” has more than {limit:,} cells. Split it by gauge or by period.</source>
<translation>«{layer}» بیش از {limit:,} خانه دارد. آن را برحسب ایستگاه یا دوره تقسیم کنید.</translation>
</message>
<message>
<source>In “{layer}”, a second table with other columns starts in row {row}. Give each table its own file or sheet.</source>
<translation>در «{layer}» جدول دومی با ستون‌های دیگر از سطر {row} آغاز می‌شود. هر جدول را در فایل یا برگه جدا بگذارید.</translation>
</message>
<message>
<source>In “{layer}”, row {row} has more cells than the header. Look there for a stray separator, or a decimal comma.</source>
<translation>در «{layer}» سطر {row} بیش از سرستون خانه دارد. در آن سطر به دنبال جداکننده اضافی یا ویرگول اعشاری بگردید.</translation>
</message>
<message>
<source>In “{layer}”, row {row} lacks a cell, and with spaces as separators it is not clear which. Write NA in the gap.</source>
<translation>در «{layer}» سطر {row} یک خانه کم دارد و چون جداکننده فاصله است، معلوم نیست کدام. در جای خالی NA بنویسید.</translation>
</message>
<message>
<source>“{layer}” has no header, and {count:,} rows of data.</source>
<translation>«{layer}» سرستون ندارد و {count:,} سطر داده دارد.</translation>
</message>
<message>
<source>“{layer}” has its header in row {row}, and {count:,} rows of data.</source>
<translation>سرستون «{layer}» در سطر {row} است و {count:,} سطر داده دارد.</translation>
</message>
<message>
<source>No row was left out.</source>
<translation>هیچ سطری کنار گذاشته نشد.</translation>
</message>
<message>
<source>{count} other row(s) (was|were) left out: {rows}.</source>
<translation>{count} سطر دیگر کنار گذاشته شد: {rows}.</translation>
</message>
<message>
<source>Jalali</source>
<translation>شمسی</translation>
</message>
<message>
<source>Gregorian</source>
<translation>میلادی</translation>
</message>
<message>
<source>“{text}” could be a water year or a month. Write a water year like 2010-2011, or a month like 2010-11-01.</source>
<translation>«{text}» هم می‌تواند سال آبی باشد و هم ماه. سال آبی را مانند 2010-2011 و ماه را مانند 2010-11-01 بنویسید.</translation>
</message>
<message>
<source>The water year “{text}” was taken to start in {taken}, not in {other}. If that is wrong, write the years with four digits.</source>
<translation>آغاز سال آبی «{text}» سال {taken} فرض شد، نه {other}. اگر نادرست است، سال‌ها را چهاررقمی بنویسید.</translation>
</message>
<message>
<source>water years like {example}</source>
<translation>سال آبی مانند {example}</translation>
</message>
<message>
<source>dates like {example}</source>
<translation>تاریخ مانند {example}</translation>
</message>
<message>
<source>day first</source>
<translation>ابتدا روز</translation>
</message>
<message>
<source>month first</source>
<translation>ابتدا ماه</translation>
</message>
<message>
<source>year first</source>
<translation>ابتدا سال</translation>
</message>
<message>
<source>on the local clock</source>
<translation>به وقت محلی</translation>
</message>
<message>
<source>“{text}” has a year of two digits.</source>
<translation>سال در «{text}» دورقمی است.</translation>
</message>
<message>
<source>In “{text}” the day cannot be told from the month.</source>
<translation>در «{text}» روز از ماه تشخیص داده نمی‌شود.</translation>
</message>
<message>
<source>It could be {first} or {second}. Write dates with the whole year first, like one of these.</source>
<translation>می‌تواند {first} یا {second} باشد. تاریخ‌ها را مانند یکی از این دو، با سال کامل در آغاز، بنویسید.</translation>
</message>
<message>
<source>years and months like {example}</source>
<translation>سال و ماه مانند {example}</translation>
</message>
<message>
<source>serial numbers: {example} is {date}</source>
<translation>شماره سریال: {example} یعنی {date}</translation>
</message>
<message>
<source>numbers like {example}</source>
<translation>عدد مانند {example}</translation>
</message>
<message>
<source>“{text}” is not a date. Write it like 2019-10-07 or 1398/07/15, or a water year like 1398-99.</source>
<translation>«{text}» تاریخ نیست. آن را مانند 2019-10-07 یا 1398/07/15 و سال آبی را مانند 1398-99 بنویسید.</translation>
</message>
<message>
<source>read as values</source>
<translation>خانه به‌عنوان مقدار خوانده شد</translation>
</message>
<message>
<source>read as times, ids or units</source>
<translation>خانه به‌عنوان زمان، شناسه یا واحد خوانده شد</translation>
</message>
<message>
<source>in the header, or in titles, totals and notes</source>
<translation>خانه در سرستون، عنوان، جمع یا یادداشت است</translation>
</message>
<message>
<source>in rows that the filter leaves out</source>
<translation>خانه در سطرهایی است که شرط انتخاب را ندارند</translation>
</message>
<message>
<source>in fields that were passed over ({names})</source>
<translation>خانه در فیلدهای خوانده‌نشده است ({names})</translation>
</message>
<message>
<source>codes for a gap</source>
<translation>خانه کد نبود داده است</translation>
</message>
<message>
<source>with no date, or one that does not exist</source>
<translation>خانه تاریخ ندارد یا تاریخ آن ناممکن است</translation>
</message>
<message>
<source>with no gauge</source>
<translation>خانه ایستگاه ندارد</translation>
</message>
<message>
<source>of gauges that were not asked for</source>
<translation>خانه از ایستگاه‌هایی است که خواسته نشده‌اند</translation>
</message>
<message>
<source>“{layer}” has {total:,} cells with numbers: {entries}.</source>
<translation>«{layer}» {total:,} خانه عددی دارد: {entries}.</translation>
</message>
<message>
<source>The series is {found}, so {wanted} values cannot be made from it.</source>
<translation>سری {found} است و از آن مقادیر {wanted} به دست نمی‌آید.</translation>
</message>
<message>
<source>Jalali and Gregorian months do not coincide. For a monthly series, choose a water year in the calendar of its dates.</source>
<translation>ماه‌های شمسی و میلادی بر هم منطبق نیستند. برای سری ماهانه، سال آبی را در تقویم همان تاریخ‌ها انتخاب کنید.</translation>
</message>
<message>
<source>{count} gauge(s) (is|are) not read often enough for {wanted} values, and (has|have) none: {names}.</source>
<translation>قرائت‌های {count} ایستگاه برای ساختن مقادیر {wanted} کافی نیست و این ایستگاه‌ها خالی مانده‌اند: {names}.</translation>
</message>
<message>
<source>“{layer}” gives many dates twice with different values, as in rows {first} and {second}. Choose the gauge field [GAUGE_FIELD], or give each series its own file or sheet. If they are readings of one gauge, let the reading average them.</source>
<translation>در «{layer}» بسیاری از تاریخ‌ها دو بار و با مقادیر متفاوت آمده‌اند، مانند سطرهای {first} و {second}. فیلد ایستگاه [GAUGE_FIELD] را انتخاب کنید یا هر سری را در فایل یا برگه‌ای جدا بگذارید. اگر همه قرائت‌های یک ایستگاه‌اند، در الگوی خواندن میانگین‌گیری را روشن کنید.</translation>
</message>
<message>
<source>“{layer}” mixes several kinds of value, which the field “{field}” tells apart: {kinds}. Choose one under Rows to read [ROW_FILTER], such as {field}={first}.</source>
<translation>«{layer}» چند نوع مقدار دارد که فیلد «{field}» آن‌ها را جدا می‌کند: {kinds}. یکی را در شرط انتخاب سطرها [ROW_FILTER] بنویسید، مانند ⁦{field}={first}⁩.</translation>
</message>
<message>
<source>These have units of different things, and cannot be gauges of one series: {names}. Choose the value field [VALUE_FIELD], or read one variable at a time.</source>
<translation>واحد این‌ها هم‌جنس نیست و نمی‌توانند ایستگاه‌های یک سری باشند: {names}. فیلد مقدار [VALUE_FIELD] را انتخاب کنید یا هر بار یک متغیر را بخوانید.</translation>
</message>
<message>
<source>{place}: it holds only {examples}, as a code or a part of the date would, and a gauge would not. Choose the value field [VALUE_FIELD], or set its role.</source>
<translation>{place}: تنها {examples} را دارد، که به کد یا بخشی از تاریخ می‌ماند و نه به آمار یک ایستگاه. فیلد مقدار [VALUE_FIELD] را انتخاب کنید یا نقش آن را تعیین کنید.</translation>
</message>
<message>
<source>The gauges of “{layer}” would count from {first} to {last}, as months, days or hours do. If they are gauges, give the stations or the gauge field [GAUGE_FIELD]; if not, set their role.</source>
<translation>شناسه ایستگاه‌های «{layer}» مانند ماه، روز یا ساعت از {first} تا {last} می‌شد. اگر واقعاً ایستگاه‌اند، لایه ایستگاه‌ها یا فیلد ایستگاه [GAUGE_FIELD] را بدهید؛ وگرنه نقش آن‌ها را تعیین کنید.</translation>
</message>
<message>
<source>In “{layer}”, these fields hold numbers but have no role: {fields}. The values would be from {used} alone. Choose the value field [VALUE_FIELD], or set their roles.</source>
<translation>در «{layer}» این فیلدها عدد دارند ولی نقشی ندارند: {fields}. مقادیر تنها از {used} خوانده می‌شد. فیلد مقدار [VALUE_FIELD] را انتخاب کنید یا نقش آن‌ها را تعیین کنید.</translation>
</message>
<message>
<source>“{layer}” has months across, but no field for {months}, so every year would lack them. If that is right, say that the columns of values are months.</source>
<translation>در «{layer}» ماه‌ها در ستون‌ها آمده‌اند، ولی ستونی برای {months} نیست و همه سال‌ها ناقص می‌مانند. اگر درست است، مشخص کنید که ستون‌های مقدار ماه هستند.</translation>
</message>
<message>
<source>The months of “{layer}” have the wrong lengths: {count} values are on days that do not exist, and other months lack their last day. If month 1 is the first of a water year, say in which month that starts.</source>
<translation>طول ماه‌های «{layer}» درست نیست: {count} مقدار در روزهایی است که وجود ندارند و ماه‌های دیگر روز آخر را ندارند. اگر ماه 1 نخستین ماه سال آبی است، ماه آغاز سال را مشخص کنید.</translation>
</message>
<message>
<source>{place}: it is “{first}” in row {row}, and “{second}” in row {other}, so one id would join two stations. Choose the gauge field [GAUGE_FIELD], or set the role of this one.</source>
<translation>{place}: در سطر {row} «{first}» و در سطر {other} «{second}» است؛ پس دو ایستگاه زیر یک شناسه می‌رفتند. فیلد ایستگاه [GAUGE_FIELD] را انتخاب کنید یا نقش این فیلد را تعیین کنید.</translation>
</message>
<message>
<source>In “{layer}”, another title stands above row {row}: “{title}”. One id could join two stations. Say whether the gauge’s id is from the titles or from the file’s name.</source>
<translation>در «{layer}» بالای سطر {row} عنوان دیگری آمده است: «{title}». ممکن است دو ایستگاه زیر یک شناسه بروند. مشخص کنید که شناسه ایستگاه از عنوان‌ها گرفته شود یا از نام فایل.</translation>
</message>
<message>
<source>“{layer}” has several variables: {fields}. Choose one as the value field [VALUE_FIELD].</source>
<translation>«{layer}» چند متغیر دارد: {fields}. یکی را به‌عنوان فیلد مقدار [VALUE_FIELD] انتخاب کنید.</translation>
</message>
<message>
<source>The column mixes two forms of date, and was out of order: in {count} date(s), such as “{text}”, a spreadsheet had swapped the day and the month. They were swapped back.</source>
<translation>این ستون دو قالب تاریخ دارد و نامرتب بود: در {count} تاریخ، مانند «{text}»، نرم‌افزار صفحه‌گسترده جای روز و ماه را عوض کرده بود. این تاریخ‌ها اصلاح شدند.</translation>
</message>
<message>
<source>The column mixes two forms of date. Check that a spreadsheet has not swapped the day and the month in those like “{text}”.</source>
<translation>این ستون دو قالب تاریخ دارد. بررسی کنید که در تاریخ‌هایی مانند «{text}» جای روز و ماه عوض نشده باشد.</translation>
</message>
<message>
<source>days across</source>
<translation>روزها در ستون‌ها</translation>
</message>
<message>
<source>hours across</source>
<translation>ساعت‌ها در ستون‌ها</translation>
</message>
<message>
<source>No separator was found between its columns.</source>
<translation>میان ستون‌های آن جداکننده‌ای پیدا نشد.</translation>
</message>
<message>
<source>No dates were found in “{layer}”, whose fields are: {fields}. Choose the date field, and write dates like 2019-10-07 or 1398/07/15.</source>
<translation>در «{layer}» تاریخی پیدا نشد. فیلدهای آن: {fields}. فیلد تاریخ را انتخاب کنید و تاریخ‌ها را مانند 2019-10-07 یا 1398/07/15 بنویسید.</translation>
</message>
<message>
<source>The header of “{layer}”</source>
<translation>سرستون «{layer}»</translation>
</message>
<message>
<source>{form}, across</source>
<translation>{form}، در ستون‌ها</translation>
</message>
<message>
<source>It must hold dates, like 2019-10-07 or 1398/07/15, or years.</source>
<translation>باید تاریخ، مانند 2019-10-07 یا 1398/07/15، یا سال داشته باشد.</translation>
</message>
<message>
<source>dates from the fields {fields}</source>
<translation>تاریخ از فیلدهای {fields}</translation>
</message>
<message>
<source>“{layer}” has years and days, but no months.</source>
<translation>«{layer}» سال و روز دارد، ولی ماه ندارد.</translation>
</message>
<message>
<source>months across</source>
<translation>ماه‌ها در ستون‌ها</translation>
</message>
<message>
<source>It must hold years, like 2019 or 1398-99.</source>
<translation>باید سال داشته باشد، مانند 2019 یا 1398-99.</translation>
</message>
<message>
<source>The year {year:02d} could be {first} or {second}. Write it with four digits.</source>
<translation>سال {year:02d} می‌تواند {first} یا {second} باشد. آن را چهاررقمی بنویسید.</translation>
</message>
<message>
<source>“{layer}” has months, but no year. Add a column for it.</source>
<translation>«{layer}» ماه دارد، ولی سال ندارد. ستونی برای سال بیفزایید.</translation>
</message>
<message>
<source>“{text}” is not a whole number from {low} to {high}.</source>
<translation>«{text}» عدد صحیحی از {low} تا {high} نیست.</translation>
</message>
<message>
<source>“{text}” is no gauge of the series, nor a gauge with a period. Write it like {example}. The gauges are: {names}.</source>
<translation>«{text}» نه ایستگاهی از سری است و نه ایستگاهی همراه با دوره. آن را مانند {example} بنویسید. ایستگاه‌ها: {names}.</translation>
</message>
<message>
<source>{id} has no values in the period to leave out.</source>
<translation>{id} در دوره‌ای که باید کنار گذاشته شود آماری ندارد.</translation>
</message>
<message>
<source>No value is left.</source>
<translation>هیچ مقداری نمی‌ماند.</translation>
</message>
<message>
<source>No station has a complete year.</source>
<translation>هیچ ایستگاهی سال کامل ندارد.</translation>
</message>
<message>
<source>No table was found.</source>
<translation>جدولی پیدا نشد.</translation>
</message>
<message>
<source>No series was found in {names}. The log says why.</source>
<translation>در {names} هیچ سری پیدا نشد. دلیل آن در گزارش اجرا آمده است.</translation>
</message>
<message>
<source>“{layer}” is the record of gauge {id}.</source>
<translation>«{layer}» آمار ایستگاه {id} است.</translation>
</message>
<message>
<source>{rows:,} gauges at {columns:,} times are over the limit of {limit:,} values.</source>
<translation>{rows:,} ایستگاه در {columns:,} زمان از حداکثر مجاز {limit:,} مقدار بیشتر است.</translation>
</message>
<message>
<source>For gauge {id}, “{first}” has {step} values and “{second}” has {other} ones. They cannot be one series: leave one of them out.</source>
<translation>برای ایستگاه {id}، مقادیر «{first}» {step} و مقادیر «{second}» {other} است. این دو یک سری نمی‌شوند؛ یکی را کنار بگذارید.</translation>
</message>
<message>
<source>“{first}” and “{second}” are named as two stations, but the one id {id} would join them. If that is the name of a variable, choose it as the value field [VALUE_FIELD]. Otherwise give the stations, or say where the gauge’s id is from.</source>
<translation>نام «{first}» و «{second}» نام دو ایستگاه است، ولی شناسه {id} آن‌ها را یکی می‌کرد. اگر این نام یک متغیر است، آن را فیلد مقدار [VALUE_FIELD] بگذارید. وگرنه لایه ایستگاه‌ها را بدهید یا مشخص کنید شناسه ایستگاه از کجا گرفته شود.</translation>
</message>
<message>
<source>“{first}” and “{second}” give different values for gauge {id} at the same times. If they hold two variables, read one at a time; if two gauges, give each its own id, or choose the value field [VALUE_FIELD].</source>
<translation>«{first}» و «{second}» برای ایستگاه {id} در زمان‌های یکسان مقادیر متفاوت دارند. اگر دو متغیرند، هر بار یکی را بخوانید؛ اگر دو ایستگاه‌اند، به هر یک شناسه‌ای جدا بدهید یا فیلد مقدار [VALUE_FIELD] را انتخاب کنید.</translation>
</message>
<message>
<source>{place}: its numbers have several units after them: {units}. Put the units in a column of their own.</source>
<translation>{place}: پس از اعداد آن چند واحد آمده است: {units}. واحدها را در ستونی جدا بنویسید.</translation>
</message>
<message>
<source>“{layer}” has no rows of data.</source>
<translation>«{layer}» هیچ سطر داده‌ای ندارد.</translation>
</message>
<message>
<source>Only the rows with {condition} were read.</source>
<translation>تنها سطرهای دارای {condition} خوانده شد.</translation>
</message>
<message>
<source>Write the rows to read like PARAM=1, not “{text}”.</source>
<translation>شرط انتخاب سطرها را مانند PARAM=1 بنویسید، نه «{text}».</translation>
</message>
<message>
<source>No row of “{layer}” has {condition}. The field holds: {values}.</source>
<translation>هیچ سطری از «{layer}» شرط {condition} را ندارد. مقادیر این فیلد: {values}.</translation>
</message>
<message>
<source>“{layer}”: these dates lie far from those of the rows around them, and may be mistyped: {rows}. They were kept as written.</source>
<translation>«{layer}»: این تاریخ‌ها از تاریخ سطرهای مجاور بسیار دورند و شاید اشتباه تایپ شده باشند: {rows}. به همان صورت نگه داشته شدند.</translation>
</message>
<message>
<source>“{layer}”: {form}; {calendar} calendar; {step} values from {first} to {last}; {count} gauge(s).</source>
<translation>«{layer}»: {form}؛ تقویم {calendar}؛ مقادیر {step} از {first} تا {last}؛ {count} ایستگاه.</translation>
</message>
<message>
<source>“{layer}” has no value for {months} in any year.</source>
<translation>«{layer}» در هیچ سالی برای {months} مقدار ندارد.</translation>
</message>
<message>
<source>Layer “{layer}” has no row with a date.</source>
<translation>لایه «{layer}» هیچ سطر تاریخ‌داری ندارد.</translation>
</message>
<message>
<source>Layer “{layer}” has no values for any gauge. Its fields are: {fields}.</source>
<translation>لایه «{layer}» برای هیچ ایستگاهی مقدار ندارد. فیلدهای آن: {fields}.</translation>
</message>
<message>
<source>It is no saved reading. Save one in “Read a file of records”.</source>
<translation>این فایل الگوی خواندن نیست. الگو را در پنجره «خواندن فایل آمار» ذخیره کنید.</translation>
</message>
<message>
<source>Its version is {found}, and this Kariz reads version {known}. Update Kariz.</source>
<translation>نسخه این فایل {found} است و این کاریز نسخه {known} را می‌خواند. کاریز را به‌روز کنید.</translation>
</message>
<message>
<source>“{key}” cannot be {value}.</source>
<translation>«{key}» نمی‌تواند {value} باشد.</translation>
</message>
<message>
<source>These state no unit, and were taken to be in {unit}: {names}.</source>
<translation>این‌ها واحد ندارند و واحدشان {unit} فرض شد: {names}.</translation>
</message>
<message>
<source>A note in “{layer}” says that {codes} stands for a gap, and it was read so.</source>
<translation>بنا بر یادداشتی در «{layer}»، {codes} نشانه نبود داده است و همین‌طور خوانده شد.</translation>
</message>
<message>
<source>{place}, row {row}</source>
<translation>{place}، سطر {row}</translation>
</message>
<message>
<source>“{layer}”: {count} value(s) with no gauge (was|were) left out: {rows}.</source>
<translation>«{layer}»: {count} مقدار بدون ایستگاه کنار گذاشته شد: {rows}.</translation>
</message>
<message>
<source>“{layer}”: {count} value(s) with no date, or one that does not exist, (was|were) left out: {rows}.</source>
<translation>«{layer}»: {count} مقدار که تاریخ نداشت یا تاریخش ناممکن بود کنار گذاشته شد: {rows}.</translation>
</message>
<message>
<source>“{layer}”: values in {units} were converted to {unit}.</source>
<translation>«{layer}»: مقادیر از {units} به {unit} تبدیل شد.</translation>
</message>
<message>
<source>“{layer}”: the values are from {used}. These fields were passed over: {fields}.</source>
<translation>«{layer}»: مقادیر از {used} خوانده شد. این فیلدها خوانده نشدند: {fields}.</translation>
</message>
<message>
<source>sub-daily</source>
<translation>زیرروزانه</translation>
</message>
<message>
<source>daily</source>
<translation>روزانه</translation>
</message>
<message>
<source>monthly</source>
<translation>ماهانه</translation>
</message>
<message>
<source>yearly</source>
<translation>سالانه</translation>
</message>
<message>
<source>irregular</source>
<translation>نامنظم</translation>
</message>
<message>
<source>The times of a record must rise.</source>
<translation>زمان‌های هر سری باید صعودی باشند.</translation>
</message>
<message>
<source>Each value must belong to one of the named gauges.</source>
<translation>هر مقدار باید به یکی از ایستگاه‌های نام‌برده تعلق داشته باشد.</translation>
</message>
<message>
<source>{count} day(s) had too few readings, and (was|were) left empty, at: {names}.</source>
<translation>{count} روز قرائت کافی نداشت و خالی ماند، در این ایستگاه‌ها: {names}.</translation>
</message>
<message>
<source>A day with no reading was taken as dry. Leave out any outage [EXCLUDE].</source>
<translation>روز بدون قرائت، بی‌بارش فرض شد. دوره‌های خرابی دستگاه را کنار بگذارید [EXCLUDE].</translation>
</message>
<message>
<source>Each reading was taken to hold until the next, for up to a week.</source>
<translation>هر قرائت تا قرائت بعدی، و حداکثر تا یک هفته، ثابت فرض شد.</translation>
</message>
<message>
<source>These gauges log events, at no fixed step: {names}.</source>
<translation>این ایستگاه‌ها گام زمانی ثابت ندارند و رویدادها را ثبت می‌کنند: {names}.</translation>
</message>
<message>
<source>The years of “{layer}” are water years, and {year} could be {previous}-{year} or {year}-{next}. Write both years, or say in which month they start.</source>
<translation>سال‌های «{layer}» سال آبی‌اند و {year} می‌تواند ⁦{previous}-{year}⁩ یا ⁦{year}-{next}⁩ باشد. هر دو سال را بنویسید یا ماه آغاز سال را مشخص کنید.</translation>
</message>
<message>
<source>The year {year} was taken as {taken}, not as {other}. If that is wrong, write both years.</source>
<translation>سال {year} برابر {taken} گرفته شد، نه {other}. اگر درست نیست، هر دو سال را بنویسید.</translation>
</message>
<message>
<source>“{layer}” has {count} columns of values, where {wanted} are needed: {fields}. Set the role of each.</source>
<translation>«{layer}» {count} ستون مقدار دارد، ولی {wanted} ستون لازم است: {fields}. نقش هر ستون را تعیین کنید.</translation>
</message>
<message>
<source>“{layer}” has water years, and months across whose names are not known. Say that the columns of values are months, and in which month the years start.</source>
<translation>«{layer}» سال آبی دارد و نام ماه‌های ستون‌های آن شناخته نشد. مشخص کنید که ستون‌های مقدار ماه هستند و سال از کدام ماه آغاز می‌شود.</translation>
</message>
<message>
<source>The twelve fields {first} to {last} were taken as the months of the year, in order.</source>
<translation>دوازده فیلد {first} تا {last} به ترتیب، ماه‌های سال فرض شدند.</translation>
</message>
<message>
<source>The twelve fields {first} to {last} were taken as gauges, and not as months.</source>
<translation>دوازده فیلد {first} تا {last} ایستگاه فرض شدند، نه ماه.</translation>
</message>
<message>
<source>In “{layer}”, the twelve fields {fields} could be months or gauges. Say which, or give the stations.</source>
<translation>در «{layer}» دوازده فیلد {fields} می‌توانند ماه یا ایستگاه باشند. مشخص کنید کدام است، یا لایه ایستگاه‌ها را بدهید.</translation>
</message>
<message>
<source>“{layer}” has more than one set of times across: {fields}. Say which holds the values.</source>
<translation>«{layer}» بیش از یک دسته ستون زمانی دارد: {fields}. مشخص کنید مقادیر در کدام دسته است.</translation>
</message>
<message>
<source>That makes over {limit:,} pairs of neighbours. Use a shorter distance, or a few nearest neighbours.</source>
<translation>این تنظیم بیش از {limit:,} جفت همسایه می‌سازد. فاصله‌ای کوتاه‌تر یا چند همسایه نزدیک را به کار ببرید.</translation>
</message>
<message>
<source>At these bandwidths the terms cannot be told apart. Widen them, leave out a predictor, or turn the multiscale model off.</source>
<translation>با این پهنای باندها جمله‌ها از هم تفکیک نمی‌شوند. آن‌ها را بزرگ‌تر کنید، یک متغیر مستقل را حذف کنید یا مدل چندمقیاسی را خاموش کنید.</translation>
</message>
<message>
<source>No bandwidth gives a stable fit. Use fewer predictors, or another search criterion.</source>
<translation>هیچ پهنای باندی برازش پایدار نمی‌دهد. متغیرهای مستقل کمتر یا معیار جست‌وجوی دیگری به کار ببرید.</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>پهنای باند</translation>
</message>
<message>
<source>An adaptive bandwidth counts stations, and must be at least 2.</source>
<translation>پهنای باند تطبیقی تعداد ایستگاه‌هاست و باید دست‌کم 2 باشد.</translation>
</message>
<message>
<source>A bandwidth for each term needs the multiscale model. Turn it on.</source>
<translation>پهنای باند جداگانه برای هر جمله به مدل چندمقیاسی نیاز دارد. آن را روشن کنید.</translation>
</message>
<message>
<source>{predictors} predictor(s) need at least {minimum} complete rows, but there are {count}.</source>
<translation>برای {predictors} متغیر مستقل دست‌کم {minimum} سطر کامل لازم است، اما {count} سطر هست.</translation>
</message>
<message>
<source>{names} add up to {total:.0f} in every row, so their effects cannot be told from the intercept. Leave out one, such as the largest, “{largest}”: the others are then read against it.</source>
<translation>جمع {names} در هر سطر {total:.0f} است؛ پس اثر آن‌ها را نمی‌توان از عرض از مبدأ جدا کرد. یکی را، مثلاً بزرگ‌ترین یعنی «{largest}»، کنار بگذارید: آنگاه بقیه نسبت به آن تفسیر می‌شوند.</translation>
</message>
<message>
<source>The bandwidths are so small that each row fits itself. Make them larger.</source>
<translation>پهنای باندها چنان کوچک است که هر سطر با خودش برازش می‌شود. آن‌ها را بزرگ‌تر کنید.</translation>
</message>
<message>
<source>Give at least one target, with times if the data have them.</source>
<translation>دست‌کم یک محل برآورد بدهید؛ اگر داده‌ها زمان دارند، زمان آن را هم بدهید.</translation>
</message>
<message>
<source>Give {count} bandwidths, separated by “;”: one for the intercept, and then one for each predictor.</source>
<translation>{count} پهنای باند، جداشده با «;»، بدهید: یکی برای عرض از مبدأ و سپس یکی برای هر متغیر مستقل.</translation>
</message>
<message>
<source>At {count} row(s) the coefficients are empty: within the bandwidth there are too few data, or “{name}” does not vary on its own. Widen the bandwidth, or leave it out.</source>
<translation>در {count} سطر ضرایب خالی است: درون پهنای باند داده کافی نیست، یا «{name}» مستقل از بقیه تغییر نمی‌کند. پهنای باند را بیشتر کنید یا آن متغیر را کنار بگذارید.</translation>
</message>
<message>
<source>Land cover needs whole class numbers, and at most {limit} of them. Classify the raster first.</source>
<translation>کاربری اراضی شماره طبقات صحیح، و حداکثر {limit} طبقه، لازم دارد. نخست رستر را طبقه‌بندی کنید.</translation>
</message>
<message>
<source>Seasons need dates, or years with a fraction such as 2019.25.</source>
<translation>فصل‌ها به تاریخ یا سال اعشاری، مانند 2019.25، نیاز دارند.</translation>
</message>
<message>
<source>A decomposition needs monthly or quarterly samples, and these are further apart.</source>
<translation>تجزیه به نمونه‌های ماهانه یا فصلی نیاز دارد و فاصله این نمونه‌ها بیشتر است.</translation>
</message>
<message>
<source>At later times the local model does worse than plain regression.</source>
<translation>در زمان‌های بعدی، مدل محلی از رگرسیون معمولی ضعیف‌تر است.</translation>
</message>
<message>
<source>Do not use it to forecast.</source>
<translation>آن را برای پیش‌بینی آینده به کار نبرید.</translation>
</message>
<message>
<source>At later times the model does hardly better than their mean, or worse.</source>
<translation>در زمان‌های بعدی، مدل چندان از میانگین بهتر نیست یا بدتر است.</translation>
</message>
<message>
<source>The data have only {count} station(s).</source>
<translation>داده‌ها فقط {count} ایستگاه دارند.</translation>
</message>
<message>
<source>Read the local effects as a first look.</source>
<translation>اثرهای محلی را نتیجه‌ای مقدماتی در نظر بگیرید.</translation>
</message>
<message>
<source>The response has only two values, but the model is linear, so its estimates can lie outside them and are not probabilities.</source>
<translation>متغیر وابسته فقط دو مقدار دارد، اما مدل خطی است؛ پس برآوردها ممکن است بیرون از این دو مقدار باشند و احتمال به شمار نمی‌آیند.</translation>
</message>
<message>
<source>To map the chance of one of them, use indicator simulation.</source>
<translation>برای نقشه احتمال یکی از آن دو، از شبیه‌سازی شاخص استفاده کنید.</translation>
</message>
<message>
<source>These predictors are almost a linear combination of the others (collinear), so their effects cannot be told apart: {names}.</source>
<translation>این متغیرهای مستقل تقریباً ترکیب خطی بقیه‌اند (هم‌خطی) و اثرشان قابل تفکیک نیست: {names}.</translation>
</message>
<message>
<source>Leave out one of them. Of shares that nearly add up to 100, drop the largest.</source>
<translation>یکی از آن‌ها را کنار بگذارید. از سهم‌هایی که جمعشان نزدیک 100 است، بزرگ‌ترین را حذف کنید.</translation>
</message>
<message>
<source>The model could not be scored at new stations.</source>
<translation>ارزیابی مدل در ایستگاه‌های جدید ممکن نشد.</translation>
</message>
<message>
<source>Look for a predictor that explains how the stations differ.</source>
<translation>متغیری بیابید که تفاوت ایستگاه‌ها را توضیح دهد.</translation>
</message>
<message>
<source>At new stations the model does hardly better than the mean, or worse.</source>
<translation>در ایستگاه‌های جدید، مدل چندان از میانگین بهتر نیست یا بدتر است.</translation>
</message>
<message>
<source>At new stations the local model does worse than plain regression.</source>
<translation>در ایستگاه‌های جدید، مدل محلی از رگرسیون معمولی ضعیف‌تر است.</translation>
</message>
<message>
<source>Use the automatic criterion, or wider bandwidths.</source>
<translation>معیار خودکار یا پهنای باند بزرگ‌تری به کار ببرید.</translation>
</message>
<message>
<source>At new stations the model explains {percent:.0f}% of the variance.</source>
<translation>مدل در ایستگاه‌های جدید {percent:.0f} درصد واریانس را توضیح می‌دهد.</translation>
</message>
<message>
<source>“{name}” holds {count:,} value(s) that are NaN or infinite. Leave them out.</source>
<translation>«{name}» شامل {count:,} مقدار NaN یا بی‌نهایت است. آن‌ها را کنار بگذارید.</translation>
</message>
<message>
<source>“{name}” must be an array of numbers.</source>
<translation>«{name}» باید آرایه‌ای از اعداد باشد.</translation>
</message>
<message>
<source>“{name}” must be a number from {low:g} to {high:g}, not {value}.</source>
<translation>«{name}» باید عددی از {low:g} تا {high:g} باشد، نه {value}.</translation>
</message>
<message>
<source>“{name}” must be above zero, not {value}.</source>
<translation>«{name}» باید بزرگ‌تر از صفر باشد، نه {value}.</translation>
</message>
<message>
<source>“{name}” must be one of {options}, not “{value}”.</source>
<translation>«{name}» باید یکی از {options} باشد، نه «{value}».</translation>
</message>
<message>
<source>“{name}” needs at least {least} item(s), but has {count}.</source>
<translation>«{name}» حداقل {least} مورد لازم دارد، ولی {count} مورد دارد.</translation>
</message>
<message>
<source>“{name}” must have the shape {wanted}, not {found}.</source>
<translation>ابعاد «{name}» باید {wanted} باشد، نه {found}.</translation>
</message>
<message>
<source>Cancelled. No output was written.</source>
<translation>لغو شد. هیچ خروجی‌ای نوشته نشد.</translation>
</message>
<message>
<source>Kariz needs SciPy, which could not be loaded ({cause}). Install it from Plugins &gt; Kariz &gt; Components.</source>
<translation>کاریز به SciPy نیاز دارد که بار نشد ({cause}). از منوی افزونه‌ها، «کاریز» و سپس «اجزا» آن را نصب کنید.</translation>
</message>
<message>
<source>The gridded rain has values at under 3 gauges. Check its extent and its CRS.</source>
<translation>بارش شبکه‌بندی‌شده در کمتر از 3 باران‌سنج مقدار دارد. محدوده و سامانه مختصات آن را بررسی کنید.</translation>
</message>
<message>
<source>The neighbours contradict the record of {names}.</source>
<translation>آمار {names} با ایستگاه‌های مجاور نمی‌خواند.</translation>
</message>
<message>
<source>Check the dates that the warnings give. Correct or exclude them, and run again.</source>
<translation>تاریخ‌های ذکرشده در هشدارها را بررسی کنید. آن‌ها را اصلاح کنید یا کنار بگذارید و دوباره اجرا کنید.</translation>
</message>
<message>
<source>The records are too few or too even to test the estimates.</source>
<translation>آمار آن‌قدر کم یا یکنواخت است که نمی‌توان برآوردها را با آن آزمود.</translation>
</message>
<message>
<source>At gauges left out, the series has an NSE of {nse:.2f}.</source>
<translation>NSE سری در ایستگاه‌های کنارگذاشته {nse:.2f} است.</translation>
</message>
<message>
<source>Use a longer time step, or add gauges.</source>
<translation>گام زمانی بلندتری به کار ببرید یا ایستگاه اضافه کنید.</translation>
</message>
<message>
<source>The intervals held {held:.0%} of the values left out.</source>
<translation>{held:.0%} از مقادیر کنارگذاشته در بازه اطمینان قرار گرفت.</translation>
</message>
<message>
<source>Do not rely on the errors.</source>
<translation>به خطاهای برآوردشده تکیه نکنید.</translation>
</message>
<message>
<source>Inverse distance did better on these records.</source>
<translation>عکس فاصله در این آمار نتیجه بهتری داشت.</translation>
</message>
<message>
<source>The test rests on only {count} gauges.</source>
<translation>آزمون فقط بر {count} ایستگاه تکیه دارد.</translation>
</message>
<message>
<source>Two gauges stand at the same place. Merge their records.</source>
<translation>دو ایستگاه در یک نقطه‌اند. آمار آن‌ها را ادغام کنید.</translation>
</message>
<message>
<source>Every gauge needs at least one value, and none may be negative.</source>
<translation>هر ایستگاه دست‌کم یک مقدار لازم دارد و هیچ مقداری نباید منفی باشد.</translation>
</message>
<message>
<source>Its bands are {own}, which does not fit the {step} series or its calendar. Give a raster with shorter steps, or sum the series first.</source>
<translation>باندهای آن {own} هستند و با سری {step} یا تقویم آن جور درنمی‌آیند. رستری با گام کوتاه‌تر بدهید یا ابتدا سری را تجمیع کنید.</translation>
</message>
<message>
<source>Intervals need at least 2 realisations, and about 100 to be trusted.</source>
<translation>بازه‌ها دست‌کم 2 تحقق، و برای قابل اعتماد بودن حدود 100 تحقق، لازم دارند.</translation>
</message>
<message>
<source>The bounds must hold all the data, which run from {low:g} to {high:g}.</source>
<translation>کران‌ها باید همه داده‌ها را، که از {low:g} تا {high:g} هستند، در بر بگیرند.</translation>
</message>
<message>
<source>The variogram's sill is {sill:.3g}, but that of normal scores is 1. It was rescaled; check that it was fitted to normal scores.</source>
<translation>سقف واریوگرام {sill:.3g} است، اما سقف نمره‌های نرمال 1 است. مقیاس آن تغییر داده شد؛ بررسی کنید که بر نمره‌های نرمال برازش شده باشد.</translation>
</message>
<message>
<source>There can be at most {limit} thresholds.</source>
<translation>حداکثر {limit} آستانه ممکن است.</translation>
</message>
<message>
<source>The thresholds must rise.</source>
<translation>آستانه‌ها باید صعودی باشند.</translation>
</message>
<message>
<source>Give one variogram for all thresholds, or one for each of these, separated by “;”: {thresholds}.</source>
<translation>یک واریوگرام برای همه آستانه‌ها بدهید، یا برای هر یک از این‌ها یکی، جداشده با «;»: {thresholds}.</translation>
</message>
<message>
<source>Simulation needs a variogram with a sill. Use another model.</source>
<translation>شبیه‌سازی واریوگرامی سقف‌دار لازم دارد. مدلی دیگر به کار ببرید.</translation>
</message>
<message>
<source>With {count} neighbours at most {limit:,} cells fit in memory, and the grid has {cells:,}. Use larger cells.</source>
<translation>با {count} همسایه حداکثر {limit:,} سلول در حافظه جا می‌گیرد و شبکه {cells:,} سلول دارد. سلول‌ها را بزرگ‌تر کنید.</translation>
</message>
<message>
<source>The samples are too few or too alike to check the simulation on them.</source>
<translation>نمونه‌ها آن‌قدر کم یا شبیه به هم‌اند که نمی‌توان شبیه‌سازی را با آن‌ها آزمود.</translation>
</message>
<message>
<source>Add samples.</source>
<translation>نمونه اضافه کنید.</translation>
</message>
<message>
<source>Of two unseen samples on opposite sides of the threshold, the map tells which is which {percent:.0f} times in 100; guessing gets 50.</source>
<translation>در اعتبارسنجی، نقشه در {percent:.0f} درصد موارد نمونه فراتر از آستانه را درست از نمونه دیگر تشخیص می‌دهد؛ حدس تصادفی به 50 درصد می‌رسد.</translation>
</message>
<message>
<source>Use the map to choose where to sample, and not to decide on a single site.</source>
<translation>از نقشه برای انتخاب محل نمونه‌برداری استفاده کنید، نه برای تصمیم درباره یک محل مشخص.</translation>
</message>
<message>
<source>Quote the expected area with its range, and do not rely on the pattern.</source>
<translation>مساحت مورد انتظار را همراه با دامنه آن گزارش کنید و به الگوی نقشه تکیه نکنید.</translation>
</message>
<message>
<source>A covariate raster that follows the values may sharpen the map.</source>
<translation>یک رستر کمکی همبسته با مقادیر می‌تواند نقشه را دقیق‌تر کند.</translation>
</message>
<message>
<source>Of {count:,} unseen samples, about {excess:.0f} more lay on one side of the threshold than the chances foretold.</source>
<translation>در اعتبارسنجی با {count:,} نمونه، تعداد نمونه‌های فراتر از آستانه حدود {excess:.0f} نمونه با پیش‌بینی مدل اختلاف داشت.</translation>
</message>
<message>
<source>The expected area is probably off too: do not quote it.</source>
<translation>مساحت مورد انتظار هم احتمالاً خطا دارد؛ به آن استناد نکنید.</translation>
</message>
<message>
<source>One side of the threshold has {count} of the {total} samples that were checked: too few to test the chances at this threshold.</source>
<translation>از {total} نمونه آزموده‌شده، {count} نمونه در یک سوی آستانه است و این برای آزمون احتمال‌ها در این آستانه کافی نیست.</translation>
</message>
<message>
<source>Add samples where the map is least sure.</source>
<translation>در جاهایی که نقشه کمترین قطعیت را دارد، نمونه اضافه کنید.</translation>
</message>
<message>
<source>Of {count} values left out, {held} lie in their 90% interval (G {g:.2f}).</source>
<translation>در اعتبارسنجی، {held} نمونه از {count} نمونه درون بازه اطمینان 90 درصد است (G برابر {g:.2f}).</translation>
</message>
<message>
<source>The probabilities are too sure.</source>
<translation>عدم قطعیت کمتر از واقع برآورد شده است.</translation>
</message>
<message>
<source>Leave the model empty, with averaging on, and check for outliers.</source>
<translation>مدل را خالی و میانگین‌گیری را روشن بگذارید و داده‌های پرت را بررسی کنید.</translation>
</message>
<message>
<source>Check the most extreme samples against their source.</source>
<translation>بزرگ‌ترین و کوچک‌ترین نمونه‌ها را با منبع آن‌ها مقابله کنید.</translation>
</message>
<message>
<source>The other intervals do not hold as often as they claim.</source>
<translation>بازه‌های اطمینان دیگر، مقادیر واقعی را با فراوانی مورد انتظار در بر نمی‌گیرند.</translation>
</message>
<message>
<source>The accuracy plot shows whether they are too wide or too narrow.</source>
<translation>نمودار صحت نشان می‌دهد بازه‌ها بیش از حد پهن‌اند یا باریک.</translation>
</message>
<message>
<source>To size a structure, give annual peaks.</source>
<translation>برای طراحی سازه، دبی اوج سالانه را بدهید.</translation>
</message>
<message>
<source>The estimates could not be scored.</source>
<translation>ارزیابی برآوردها ممکن نشد.</translation>
</message>
<message>
<source>Half of the gauges left out came within {error:.0f}%.</source>
<translation>در اعتبارسنجی متقابل، خطای نیمی از ایستگاه‌ها کمتر از {error:.0f} درصد بود.</translation>
</message>
<message>
<source>The 95% intervals held only {held:.0f}% of them.</source>
<translation>تنها {held:.0f} درصد مقادیر در بازه اطمینان خود قرار گرفت.</translation>
</message>
<message>
<source>The catchment is far outside the gauged ones in size, which run from {least:,.0f} to {most:,.0f} km².</source>
<translation>مساحت این حوضه با حوضه‌های دارای آمار ({least:,.0f} تا {most:,.0f} km²) بسیار تفاوت دارد.</translation>
</message>
<message>
<source>Measure the flow at the site.</source>
<translation>دبی را در محل ساختگاه اندازه بگیرید.</translation>
</message>
<message>
<source>Look at the site on the map, and move it onto its river if it is not there.</source>
<translation>ساختگاه را روی نقشه ببینید و اگر روی رودخانه خود نیست، آن را جابه‌جا کنید.</translation>
</message>
<message>
<source>The site is on no river.</source>
<translation>ساختگاه روی هیچ رودخانه‌ای نیست.</translation>
</message>
<message>
<source>Another river is about as near to the site.</source>
<translation>رودخانه دیگری نیز تقریباً به همین اندازه به ساختگاه نزدیک است.</translation>
</message>
<message>
<source>The site was moved far to reach a river.</source>
<translation>ساختگاه برای رسیدن به رودخانه بسیار جابه‌جا شد.</translation>
</message>
<message>
<source>The catchment reaches the edge of the DEM, and may be cut off.</source>
<translation>حوضه به لبه DEM می‌رسد و ممکن است ناقص باشد.</translation>
</message>
<message>
<source>Unless the DEM was clipped along the divide, use a larger one.</source>
<translation>اگر DEM روی خط تقسیم آب بریده نشده است، DEM بزرگ‌تری به کار ببرید.</translation>
</message>
<message>
<source>Mark those that are closed basins.</source>
<translation>آن‌هایی را که حوضه بسته‌اند مشخص کنید.</translation>
</message>
<message>
<source>All the values are equal, so every estimate is that constant.</source>
<translation>همه مقادیر برابرند؛ پس همه برآوردها همان مقدار ثابت است.</translation>
</message>
<message>
<source>The targets lack the covariate “{name}”.</source>
<translation>محل‌های برآورد، متغیر کمکی «{name}» را ندارند.</translation>
</message>
<message>
<source>The stations lie along a line, so no trend across it can be fitted. Set the trend to Automatic or None.</source>
<translation>ایستگاه‌ها در امتداد یک خط قرار دارند و نمی‌توان روندی عمود بر آن برازش داد. روند را روی «خودکار» یا «بدون روند» بگذارید.</translation>
</message>
<message>
<source>“{name}” is a linear combination of {others}. Leave one of them out.</source>
<translation>متغیر «{name}» ترکیبی خطی از {others} است. یکی از آن‌ها را کنار بگذارید.</translation>
</message>
<message>
<source>Check that the values vary, and that the stations are within reach of each other.</source>
<translation>بررسی کنید که مقادیر تغییر داشته باشند و ایستگاه‌ها در شعاع جست‌وجوی یکدیگر باشند.</translation>
</message>
<message>
<source>At stations left out, the estimates are little or no better than the mean of all stations (NSE {nse:.2f}). Do not rely on the pattern.</source>
<translation>در اعتبارسنجی متقابل، برآوردها چندان از میانگین همه ایستگاه‌ها بهتر نیستند (NSE برابر {nse:.2f}). به الگوی نقشه تکیه نکنید.</translation>
</message>
<message>
<source>At stations left out, the estimates explain under half of the variation (NSE {nse:.2f}).</source>
<translation>در اعتبارسنجی متقابل، برآوردها کمتر از نیمی از تغییرات را توضیح می‌دهند (NSE برابر {nse:.2f}).</translation>
</message>
<message>
<source>At stations left out, the estimates explain most of the variation (NSE {nse:.2f}).</source>
<translation>در اعتبارسنجی متقابل، برآوردها بخش عمده تغییرات را توضیح می‌دهند (NSE برابر {nse:.2f}).</translation>
</message>
<message>
<source>With only {count} stations the scores are themselves uncertain.</source>
<translation>چون فقط {count} ایستگاه هست، معیارهای ارزیابی هم قطعیت کمی دارند.</translation>
</message>
<message>
<source>{count:,} estimate(s) (lies|lie) far outside the data, which run from {low:.4g} to {high:.4g}. The furthest is {furthest:.4g}. No station can check such values.</source>
<translation>{count:,} برآورد بسیار بیرون از دامنه داده‌ها ({low:.4g} تا {high:.4g}) است. دورترین آن‌ها {furthest:.4g} است. چنین مقادیری را با هیچ ایستگاهی نمی‌توان سنجید.</translation>
</message>
<message>
<source>Use the results only where the stations cover the area and the covariates.</source>
<translation>نتایج را تنها در جایی به کار ببرید که ایستگاه‌ها منطقه و دامنه متغیرهای کمکی را پوشش می‌دهند.</translation>
</message>
<message>
<source>At stations left out, the estimates explain most of the variation (NSE {nse:.2f}). But that score rests on {count} stations, and at other places it could be {lowest:.2f}.</source>
<translation>در اعتبارسنجی متقابل، برآوردها بخش عمده تغییرات را توضیح می‌دهند (NSE برابر {nse:.2f}). اما این معیار فقط از {count} ایستگاه به دست آمده و در نقاط دیگر ممکن است تا {lowest:.2f} کاهش یابد.</translation>
</message>
<message>
<source>Try a covariate such as elevation.</source>
<translation>یک متغیر کمکی مانند ارتفاع را امتحان کنید.</translation>
</message>
<message>
<source>Leave the model empty, with averaging on.</source>
<translation>مدل را خالی و میانگین‌گیری مدل‌ها را روشن بگذارید.</translation>
</message>
<message>
<source>If the values are skewed, try a transform.</source>
<translation>اگر مقادیر چولگی دارند، یک تبدیل را امتحان کنید.</translation>
</message>
<message>
<source>Check the stations with the largest errors, or add stations.</source>
<translation>ایستگاه‌های دارای بیشترین خطا را بررسی کنید، یا ایستگاه بیفزایید.</translation>
</message>
<message>
<source>The 95% intervals hold {held} of {count} stations.</source>
<translation>در {held} ایستگاه از {count} ایستگاه، مقدار مشاهده‌شده درون بازه اطمینان 95 درصد است.</translation>
</message>
<message>
<source>The error bars are too narrow.</source>
<translation>بازه‌های اطمینان بیش از حد باریک‌اند.</translation>
</message>
<message>
<source>Check the stations that lie outside their intervals.</source>
<translation>ایستگاه‌هایی را که بیرون از بازه اطمینان خود افتاده‌اند بررسی کنید.</translation>
</message>
<message>
<source>Natural logarithms were kriged, giving m and s². The estimate is the mean exp(m + s²/2), and the 95% interval is exp(m ± 1.96 s).</source>
<translation>کریجینگ روی لگاریتم طبیعی مقادیر انجام شد و m و ⁦s²⁩ به دست آمد. برآورد برابر میانگین ⁦exp(m + s²/2)⁩ و بازه اطمینان 95 درصد ⁦exp(m ± 1.96 s)⁩ است.</translation>
</message>
<message>
<source>Square roots were kriged, giving m and s². The estimate is the mean m² + s², and the 95% interval is (m ± 1.96 s)², with negative roots taken as zero.</source>
<translation>کریجینگ روی جذر مقادیر انجام شد و m و ⁦s²⁩ به دست آمد. برآورد برابر میانگین ⁦m² + s²⁩ و بازه اطمینان 95 درصد ⁦(m ± 1.96 s)²⁩ است؛ جذر منفی صفر گرفته می‌شود.</translation>
</message>
<message>
<source>The values were not transformed.</source>
<translation>مقادیر تبدیل نشدند.</translation>
</message>
<message>
<source>The log transform needs values above zero, but {count} of {total} are zero or negative. Choose another transform, or leave those values out.</source>
<translation>تبدیل لگاریتمی مقادیر بزرگ‌تر از صفر لازم دارد، اما {count} مقدار از {total} مقدار صفر یا منفی است. تبدیلی دیگر انتخاب کنید یا آن مقادیر را کنار بگذارید.</translation>
</message>
<message>
<source>The square-root transform cannot take negative values, and {count} of {total} are. Turn the transform off, or leave those values out.</source>
<translation>تبدیل جذر مقدار منفی نمی‌پذیرد و {count} مقدار از {total} مقدار منفی است. تبدیل را خاموش کنید یا آن مقادیر را کنار بگذارید.</translation>
</message>
<message>
<source>Good</source>
<translation>خوب</translation>
</message>
<message>
<source>Caution</source>
<translation>با احتیاط</translation>
</message>
<message>
<source>Poor</source>
<translation>ضعیف</translation>
</message>
<message>
<source>the way the lines were drawn</source>
<translation>جهت رسم خطوط</translation>
</message>
<message>
<source>the outlet point</source>
<translation>نقطه خروجی</translation>
</message>
<message>
<source>the DEM</source>
<translation>مدل رقومی ارتفاع</translation>
</message>
<message>
<source>the weight field</source>
<translation>فیلد وزن</translation>
</message>
<message>
<source>the way most of the lines were drawn</source>
<translation>جهت رسم بیشتر خطوط</translation>
</message>
<message>
<source>the lines, taken as drawn from the outlet upwards</source>
<translation>خطوط، با فرض رسم از خروجی به بالادست</translation>
</message>
<message>
<source>a guess</source>
<translation>حدس</translation>
</message>
<message>
<source>The step must be above zero.</source>
<translation>گام باید بزرگ‌تر از صفر باشد.</translation>
</message>
<message>
<source>A step of {step:g} makes {count:,.0f} estimates, over the limit of {limit:,}. Use {fitting:g} or more.</source>
<translation>گام {step:g} به {count:,.0f} برآورد می‌انجامد که از حداکثر مجاز {limit:,} بیشتر است. {fitting:g} یا بیشتر به کار ببرید.</translation>
</message>
<message>
<source>The river layer has no line with a length.</source>
<translation>لایه رودخانه هیچ خط دارای طولی ندارد.</translation>
</message>
<message>
<source>“{name}” holds places that are not on the river.</source>
<translation>«{name}» نقاطی دارد که روی رودخانه نیستند.</translation>
</message>
<message>
<source>An upstream area or a flow cannot be negative.</source>
<translation>مساحت بالادست یا دبی نمی‌تواند منفی باشد.</translation>
</message>
<message>
<source>This needs a river layer: a chainage has no place on the map.</source>
<translation>این کار به لایه رودخانه نیاز دارد؛ کیلومتراژ مکانی روی نقشه ندارد.</translation>
</message>
<message>
<source>A tail-up part needs the direction of flow.</source>
<translation>مؤلفه بالادستی به جهت جریان نیاز دارد.</translation>
</message>
<message>
<source>Along a river there is no azimuth. Remove azimuth and ratio.</source>
<translation>در طول رودخانه آزیموت معنا ندارد. azimuth و ratio را حذف کنید.</translation>
</message>
<message>
<source>The river branches or is in separate parts, and there only the exponential model is valid, not {kinds}. Use it, or give a single unbroken stem.</source>
<translation>رودخانه چندشاخه یا چندپاره است و آنجا فقط مدل نمایی (exponential) معتبر است، نه {kinds}. همان را به کار ببرید یا یک شاخه پیوسته بدهید.</translation>
</message>
<message>
<source>An overland part needs a river layer, and stations on the map.</source>
<translation>مؤلفه سطحی به لایه رودخانه و ایستگاه‌های دارای مختصات نیاز دارد.</translation>
</message>
<message>
<source>No mapped river crosses the DEM, so none was burnt in. Check the CRS.</source>
<translation>هیچ‌یک از رودخانه‌های نقشه از DEM نمی‌گذرد و چیزی حک نشد. سامانه مختصات را بررسی کنید.</translation>
</message>
<message>
<source>A DEM needs at least 3 rows and 3 columns, and at most {limit:,} cells.</source>
<translation>DEM باید حداقل 3 سطر و 3 ستون، و حداکثر {limit:,} سلول داشته باشد.</translation>
</message>
<message>
<source>The DEM's values jump from cell to cell, as those of a hillshade, a slope map or a noisy plain do.</source>
<translation>مقادیر مدل رقومی ارتفاع از یک سلول به سلول بعد تغییر ناگهانی دارد؛ مانند نقشه سایه‌روشن، نقشه شیب یا دشتی با داده‌های پرخطا.</translation>
</message>
<message>
<source>Check that it holds heights. On a plain, give the mapped rivers too.</source>
<translation>بررسی کنید که این لایه ارتفاع باشد. در دشت، نقشه رودخانه‌ها را هم بدهید.</translation>
</message>
<message>
<source>{count} large depression(s) (was|were) made to overflow.</source>
<translation>{count} چاله بزرگ پر شد تا سرریز کند.</translation>
</message>
<message>
<source>No outlet lies on the DEM. Check the CRS of each layer.</source>
<translation>هیچ‌یک از خروجی‌ها روی DEM نیست. سامانه مختصات هر لایه را بررسی کنید.</translation>
</message>
<message>
<source>No river drains {area:.4g} km²: the largest catchment on the DEM has {largest:.4g} km². Let rivers start at a smaller area.</source>
<translation>هیچ آبراهه‌ای {area:.4g} km² را زهکشی نمی‌کند؛ بزرگ‌ترین حوضه این DEM {largest:.4g} km² است. آستانه تشکیل آبراهه را کمتر بگیرید.</translation>
</message>
<message>
<source>{count} sink(s) (lies|lie) outside the DEM, and (was|were) not used.</source>
<translation>{count} نقطه حوضه بسته بیرون از مدل رقومی ارتفاع است و به کار نرفت.</translation>
</message>
<message>
<source>There is no gauge to check the catchments by.</source>
<translation>ایستگاهی برای کنترل حوضه‌ها داده نشده است.</translation>
</message>
<message>
<source>{count} of {total} catchment(s) (is|are) in doubt.</source>
<translation>{count} حوضه از {total} حوضه مشکوک است.</translation>
</message>
<message>
<source>Look at those gauges on the map, and correct their places or their areas.</source>
<translation>این ایستگاه‌ها را روی نقشه ببینید و مختصات یا مساحت آن‌ها را اصلاح کنید.</translation>
</message>
<message>
<source>{count} of {total} catchment(s) (has|have) no published area to check by.</source>
<translation>{count} حوضه از {total} حوضه مساحت رسمی برای کنترل ندارد.</translation>
</message>
<message>
<source>Give the published areas, or look at each gauge on the map.</source>
<translation>مساحت‌های رسمی را بدهید، یا هر ایستگاه را روی نقشه بررسی کنید.</translation>
</message>
<message>
<source>Every catchment is within 10% of its published area.</source>
<translation>اختلاف همه حوضه‌ها با مساحت رسمی کمتر از 10 درصد است.</translation>
</message>
<message>
<source>Every cell has the height {height:g}, so water has no way to run. Give a DEM, and not a mask.</source>
<translation>ارتفاع همه سلول‌ها {height:g} است و آب راهی برای جریان ندارد. به‌جای ماسک، خود مدل رقومی ارتفاع را بدهید.</translation>
</message>
<message>
<source>Its values are {codes}, which are codes of flow direction and no heights. Give the DEM itself.</source>
<translation>مقادیر آن {codes} است که کد جهت جریان‌اند، نه ارتفاع. خود مدل رقومی ارتفاع را بدهید.</translation>
</message>
<message>
<source>Rivers that start at {area:g} km² make {count:,} reaches, over the limit of {limit:,}. Let them start at {fitting:g} km² or more.</source>
<translation>با آستانه {area:g} km² تعداد بازه‌ها {count:,} می‌شود، حال آنکه حداکثر {limit:,} بازه مجاز است. آستانه را {fitting:g} km² یا بیشتر بگیرید.</translation>
</message>
<message>
<source>The DEM has no land: every cell is NoData or sea.</source>
<translation>DEM هیچ خشکی‌ای ندارد: همه سلول‌ها NoData یا دریا هستند.</translation>
</message>
<message>
<source>The heights must be rows and columns of numbers.</source>
<translation>ارتفاع‌ها باید سطرها و ستون‌هایی از عدد باشند.</translation>
</message>
<message>
<source>{count:,} cell(s) of the DEM hold a number that is no height of land, such as {example:g}. They were taken as NoData.</source>
<translation>{count:,} سلول DEM عددی دارد که نمی‌تواند ارتفاع زمین باشد، مانند {example:g}. این سلول‌ها NoData در نظر گرفته شد.</translation>
</message>
<message>
<source>{variables} variables need {needed} cross-variogram(s), separated by “;”, but there are {count}.</source>
<translation>برای {variables} متغیر، {needed} واریوگرام متقابل جداشده با «;» لازم است، اما {count} مورد داده شده است.</translation>
</message>
<message>
<source>The models are not a valid coregionalisation. Each structure of a cross-variogram must be in both direct variograms, with the same range, and with a cross sill of at most √(sill₁·sill₂). That fails for {structure}.</source>
<translation>این مدل‌ها یک هم‌ناحیه‌ای معتبر نیستند. هر ساختار واریوگرام متقابل باید با همان دامنه تأثیر در هر دو واریوگرام مستقیم باشد و سقف متقابل آن از ⁦√(sill₁·sill₂)⁩ بیشتر نشود. این شرط برای {structure} برقرار نیست.</translation>
</message>
<message>
<source>“{scale}” is not a scale of values. Use one of: {scales}.</source>
<translation>«{scale}» مقیاس شناخته‌شده‌ای برای مقادیر نیست. یکی از این‌ها را به کار ببرید: {scales}.</translation>
</message>
<message>
<source>The model file “{path}” cannot be read: {cause}</source>
<translation>فایل مدل «{path}» خوانده نشد: {cause}</translation>
</message>
<message>
<source>The saved model describes {found}, but this run needs a model of {wanted}.</source>
<translation>مدل ذخیره‌شده برای {found} است، اما این اجرا به مدل {wanted} نیاز دارد.</translation>
</message>
<message>
<source>Choose the matching transform, or fit the model again.</source>
<translation>همان تبدیل را انتخاب کنید، یا مدل را دوباره برازش دهید.</translation>
</message>
<message>
<source>raw values</source>
<translation>مقادیر خام</translation>
</message>
<message>
<source>logarithms</source>
<translation>لگاریتم مقادیر</translation>
</message>
<message>
<source>square roots</source>
<translation>جذر مقادیر</translation>
</message>
<message>
<source>normal scores</source>
<translation>نمره‌های نرمال</translation>
</message>
<message>
<source>indicators</source>
<translation>مقادیر شاخص</translation>
</message>
<message>
<source>standardised values</source>
<translation>مقادیر استانداردشده</translation>
</message>
<message>
<source>It is not a variogram saved by Kariz.</source>
<translation>این فایل واریوگرام ذخیره‌شده کاریز نیست.</translation>
</message>
<message>
<source>Its format version must be a whole number, such as 1.</source>
<translation>نسخه قالب آن باید عددی صحیح باشد، مانند 1.</translation>
</message>
<message>
<source>It has format version {found:g}, and this Kariz reads versions up to {known}. Update the plugin.</source>
<translation>نسخه قالب آن {found:g} است و این کاریز تا نسخه {known} را می‌خواند. افزونه را به‌روز کنید.</translation>
</message>
<message>
<source>Its list of structures is damaged. Save the model again.</source>
<translation>فهرست ساختارهای آن آسیب دیده است. مدل را دوباره ذخیره کنید.</translation>
</message>
<message>
<source>Its description of the values is damaged. Save the model again.</source>
<translation>شرح مقادیر در این فایل خراب است. مدل را دوباره ذخیره کنید.</translation>
</message>
<message>
<source>The {kind} structure is for rivers only. Use it in “Kriging along a river”, or write exponential in its place.</source>
<translation>ساختار {kind} فقط برای رودخانه است. آن را در «کریجینگ در طول رودخانه» به کار ببرید، یا به‌جای آن exponential بنویسید.</translation>
</message>
<message>
<source>In the {kind} structure, {name} is {value:g}, but it must satisfy {rule}.</source>
<translation>در ساختار {kind}، مقدار {name} برابر {value:g} است، اما باید در شرط {rule} صدق کند.</translation>
</message>
<message>
<source>“{kind}” is not a variogram model. Use one of: {kinds}.</source>
<translation>نام «{kind}» مدل واریوگرام نیست. یکی از این‌ها را به کار ببرید: {kinds}.</translation>
</message>
<message>
<source>A lag width of {width:g} m makes {count:,} lags, over the limit of {limit:,}. The width is in metres: use {fitting:.3g} or more.</source>
<translation>طول گام {width:g} m {count:,} گام می‌سازد که از حداکثر مجاز {limit:,} بیشتر است. طول گام به متر است: {fitting:.3g} یا بیشتر به کار ببرید.</translation>
</message>
<message>
<source>No pair of samples is within the maximum distance. Make it larger.</source>
<translation>هیچ جفت نمونه‌ای در حداکثر فاصله نیست. آن را بزرگ‌تر کنید.</translation>
</message>
<message>
<source>The robust estimator does not apply to a cross-variogram. Use the classical one.</source>
<translation>برآوردگر مقاوم برای واریوگرام متقابل کاربرد ندارد. برآوردگر کلاسیک را به کار ببرید.</translation>
</message>
<message>
<source>The variogram cannot be read at “{rest}”. Write it like {example}, or give the path of a saved .json model.</source>
<translation>واریوگرام در «{rest}» خوانده نمی‌شود. آن را مانند {example} بنویسید یا مسیر یک مدل ذخیره‌شده ⁦.json⁩ را بدهید.</translation>
</message>
<message>
<source>The {kind} structure needs {required}, but it was given {given}.</source>
<translation>ساختار {kind} به {required} نیاز دارد، اما {given} به آن داده شده است.</translation>
</message>
<message>
<source>The {kind} structure has a negative sill or slope ({value:g}). Only a cross-variogram may have one.</source>
<translation>ساختار {kind} سقف یا شیب منفی دارد ({value:g}). فقط واریوگرام متقابل می‌تواند چنین باشد.</translation>
</message>
<message>
<source>In {kind}(…), “{piece}” cannot be read. Give each parameter once, as name=number, with a point as the decimal mark: {example}.</source>
<translation>در ساختار {kind}، بخش «{piece}» خوانده نمی‌شود. هر پارامتر را یک بار، به شکل name=number و با نقطه برای اعشار بدهید: {example}.</translation>
</message>
<message>
<source>Needed by every algorithm.</source>
<translation>برای همه الگوریتم‌ها لازم است.</translation>
</message>
<message>
<source>Makes large jobs many times faster. The results are the same without it.</source>
<translation>کارهای بزرگ را چندین برابر سریع‌تر می‌کند. نتایج بدون آن هم یکسان است.</translation>
</message>
<message>
<source>Draws the interactive variogram dialog.</source>
<translation>پنجره تعاملی واریوگرام را ترسیم می‌کند.</translation>
</message>
<message>
<source>A mirror of PyPI</source>
<translation>مخزن آینه PyPI</translation>
</message>
<message>
<source>A folder of wheels (offline)</source>
<translation>پوشه فایل‌های wheel (بدون اینترنت)</translation>
</message>
<message>
<source>Browse…</source>
<translation>انتخاب…</translation>
</message>
<message>
<source>Get them from</source>
<translation>دریافت از</translation>
</message>
<message>
<source>Kariz components</source>
<translation>اجزای کاریز</translation>
</message>
<message>
<source>Ticked components are installed in your QGIS profile, through the proxy that is set in QGIS's options. QGIS's own packages are not changed.</source>
<translation>اجزای علامت‌خورده، با پراکسی تعیین‌شده در تنظیمات QGIS، در پروفایل QGIS شما نصب می‌شوند. بسته‌های خود QGIS تغییر نمی‌کنند.</translation>
</message>
<message>
<source>Install</source>
<translation>نصب</translation>
</message>
<message>
<source>Close</source>
<translation>بستن</translation>
</message>
<message>
<source>Missing</source>
<translation>نصب‌نشده</translation>
</message>
<message>
<source>Checking…</source>
<translation>در حال بررسی…</translation>
</message>
<message>
<source>Broken</source>
<translation>خراب</translation>
</message>
<message>
<source>Installed</source>
<translation>نصب‌شده</translation>
</message>
<message>
<source>{package} is installed but does not work, as can happen when QGIS is upgraded. Install gets a copy that fits this QGIS.</source>
<translation>{package} نصب است ولی کار نمی‌کند؛ این مشکل گاهی پس از ارتقای QGIS پیش می‌آید. با دکمه «نصب»، نسخه سازگار با این QGIS دریافت می‌شود.</translation>
</message>
<message>
<source>Run the command below on any computer that has Python and can reach PyPI. Bring the folder “wheels” here, and choose it.</source>
<translation>فرمان زیر را در هر رایانه‌ای که پایتون دارد و به PyPI دسترسی دارد اجرا کنید. سپس پوشه «wheels» را به این رایانه بیاورید و آن را انتخاب کنید.</translation>
</message>
<message>
<source>Installed. Restart QGIS to use numba, or a repaired package.</source>
<translation>نصب شد. برای استفاده از numba یا بسته تعمیرشده، QGIS را دوباره اجرا کنید.</translation>
</message>
<message>
<source>The installation failed; the cause is below. If PyPI cannot be reached, use a mirror or a folder of wheels. The last line is the command to run by hand.</source>
<translation>نصب انجام نشد؛ علت در پایین آمده است. اگر به PyPI دسترسی ندارید، از مخزن آینه یا پوشه فایل‌های wheel استفاده کنید. سطر آخر فرمانی است که می‌توانید دستی اجرا کنید.</translation>
</message>
<message>
<source>No Python {version} that belongs to QGIS could be started. The manual's page on installing has other ways.</source>
<translation>پایتون {version} متعلق به QGIS اجرا نشد. راه‌های دیگر در صفحه نصبِ راهنما آمده است.</translation>
</message>
<message>
<source>Open a study in the model builder</source>
<translation>باز کردن یک مطالعه در مدل‌ساز</translation>
</message>
<message>
<source>Start here…</source>
<translation>از اینجا شروع کنید…</translation>
</message>
<message>
<source>Read a file of records…</source>
<translation>خواندن فایل آمار…</translation>
</message>
<message>
<source>Variogram…</source>
<translation>واریوگرام (نیم‌تغییرنما)…</translation>
</message>
<message>
<source>Hand over results…</source>
<translation>تحویل نتایج…</translation>
</message>
<message>
<source>Open the sample project</source>
<translation>باز کردن پروژه نمونه</translation>
</message>
<message>
<source>Manual</source>
<translation>راهنما</translation>
</message>
<message>
<source>Components…</source>
<translation>اجزا…</translation>
</message>
<message>
<source>Language and settings…</source>
<translation>زبان و تنظیمات…</translation>
</message>
<message>
<source>Type the mirror's whole address, which starts with https:// or http://.</source>
<translation>نشانی کامل مخزن آینه را وارد کنید؛ این نشانی با https یا http آغاز می‌شود.</translation>
</message>
<message>
<source>Choose a folder that holds .whl files.</source>
<translation>پوشه‌ای را انتخاب کنید که فایل‌های whl در آن باشد.</translation>
</message>
<message>
<source>Kariz settings</source>
<translation>تنظیمات کاریز</translation>
</message>
<message>
<source>Follow QGIS</source>
<translation>پیروی از QGIS</translation>
</message>
<message>
<source>Use numba for speed</source>
<translation>استفاده از numba برای سرعت</translation>
</message>
<message>
<source>Language</source>
<translation>زبان</translation>
</message>
<message>
<source>Turn numba off if QGIS crashes when an algorithm starts. The results are the same.</source>
<translation>اگر QGIS با آغاز یک الگوریتم از کار می‌افتد، numba را خاموش کنید. نتایج یکسان است.</translation>
</message>
<message>
<source>Save</source>
<translation>ذخیره</translation>
</message>
<message>
<source>Cancel</source>
<translation>انصراف</translation>
</message>
<message>
<source>Read a file of records</source>
<translation>خواندن فایل آمار</translation>
</message>
<message>
<source>Read only this sheet</source>
<translation>تنها همین برگه خوانده شود</translation>
</message>
<message>
<source>Choose a file…</source>
<translation>انتخاب فایل…</translation>
</message>
<message>
<source>Role of the selected columns</source>
<translation>نقش ستون‌های انتخاب‌شده</translation>
</message>
<message>
<source>The selected row is the header</source>
<translation>سطر انتخاب‌شده سرستون است</translation>
</message>
<message>
<source>Start again</source>
<translation>شروع دوباره</translation>
</message>
<message>
<source>Open a reading…</source>
<translation>باز کردن الگو…</translation>
</message>
<message>
<source>Save the reading…</source>
<translation>ذخیره الگو…</translation>
</message>
<message>
<source>Save and import…</source>
<translation>ذخیره و وارد کردن آمار…</translation>
</message>
<message>
<source>Choose a text file or a workbook of records.</source>
<translation>یک فایل متنی یا فایل Excel آمار را انتخاب کنید.</translation>
</message>
<message>
<source>Working…</source>
<translation>در حال محاسبه…</translation>
</message>
<message>
<source>Click a column first.</source>
<translation>نخست روی یک ستون کلیک کنید.</translation>
</message>
<message>
<source>Click a row first.</source>
<translation>نخست روی یک سطر کلیک کنید.</translation>
</message>
<message>
<source>Tables</source>
<translation>جدول‌ها</translation>
</message>
<message>
<source>All files</source>
<translation>همه فایل‌ها</translation>
</message>
<message>
<source>That is the file of records. Choose another name.</source>
<translation>این همان فایل آمار است. نام دیگری انتخاب کنید.</translation>
</message>
<message>
<source>Saved as “{file}”. Give it as the saved reading, under Advanced, of any tool that reads this file or others like it.</source>
<translation>با نام «{file}» ذخیره شد. در هر ابزاری که این فایل یا مانند آن را می‌خواند، آن را در بخش پیشرفته به «الگوی خواندن» بدهید.</translation>
</message>
<message>
<source>Gauge id</source>
<translation>شناسه ایستگاه</translation>
</message>
<message>
<source>Date</source>
<translation>تاریخ</translation>
</message>
<message>
<source>Month</source>
<translation>ماه</translation>
</message>
<message>
<source>Day</source>
<translation>روز</translation>
</message>
<message>
<source>Time of day</source>
<translation>ساعت و دقیقه</translation>
</message>
<message>
<source>Hour</source>
<translation>ساعت</translation>
</message>
<message>
<source>Minute</source>
<translation>دقیقه</translation>
</message>
<message>
<source>Not read</source>
<translation>خوانده نمی‌شود</translation>
</message>
<message>
<source>No role</source>
<translation>بدون نقش</translation>
</message>
<message>
<source>Header</source>
<translation>سرستون</translation>
</message>
<message>
<source>Time</source>
<translation>زمان</translation>
</message>
<message>
<source>The file holds no table.</source>
<translation>این فایل جدولی ندارد.</translation>
</message>
<message>
<source>The first gauges together</source>
<translation>نخستین ایستگاه‌ها با هم</translation>
</message>
<message>
<source>This is the start of the file. The rest is being read…</source>
<translation>این آغاز فایل است. بقیه آن در حال خواندن است…</translation>
</message>
<message>
<source>{count:,} cell(s) with numbers:</source>
<translation>از {count:,} خانه عددی:</translation>
</message>
<message>
<source>The grid shows the first {count:,} rows.</source>
<translation>جدول تنها {count:,} سطر نخست را نشان می‌دهد.</translation>
</message>
<message>
<source>{count:,} {step} value(s) from {first} to {last}, between {low} and {high}, at {gauges} gauge(s): {names}.</source>
<translation>{count:,} مقدار {step} از {first} تا {last}، بین {low} و {high}، در {gauges} ایستگاه: {names}.</translation>
</message>
<message>
<source>Table</source>
<translation>جدول</translation>
</message>
<message>
<source>The row with the names of the columns. 0 says that there is none.</source>
<translation>سطری که نام ستون‌ها در آن است. 0 یعنی فایل سرستون ندارد.</translation>
</message>
<message>
<source>Header row</source>
<translation>سطر سرستون</translation>
</message>
<message>
<source>Months of a year</source>
<translation>ماه‌های سال</translation>
</message>
<message>
<source>Days of a month</source>
<translation>روزهای ماه</translation>
</message>
<message>
<source>Hours of a day</source>
<translation>ساعت‌های روز</translation>
</message>
<message>
<source>Dates or years</source>
<translation>تاریخ‌ها یا سال‌ها</translation>
</message>
<message>
<source>What each column of values stands for, where there are several.</source>
<translation>اگر چند ستون مقدار هست، هر ستون نماینده چیست.</translation>
</message>
<message>
<source>Columns of values are</source>
<translation>ستون‌های مقدار</translation>
</message>
<message>
<source>Y is the year, M the month, D the day, h the hour and m the minute.</source>
<translation>حرف Y سال، M ماه، D روز، h ساعت و m دقیقه است.</translation>
</message>
<message>
<source>Form of the dates</source>
<translation>قالب تاریخ</translation>
</message>
<message>
<source>For years with two digits. Those with four tell their own calendar.</source>
<translation>برای سال‌های دورقمی. تقویم سال‌های چهاررقمی از خودشان پیداست.</translation>
</message>
<message>
<source>Calendar</source>
<translation>تقویم</translation>
</message>
<message>
<source>The unit that the file's values are in.</source>
<translation>واحد مقادیر این فایل.</translation>
</message>
<message>
<source>Numbers or words that mark a gap, with semicolons between.</source>
<translation>اعداد یا واژه‌هایی که نشانه نبود داده‌اند، جداشده با نقطه‌ویرگول.</translation>
</message>
<message>
<source>Years and gauges</source>
<translation>سال و ایستگاه</translation>
</message>
<message>
<source>For a table whose years are water years.</source>
<translation>برای جدولی که سال‌های آن سال آبی است.</translation>
</message>
<message>
<source>Its years start in</source>
<translation>ماه آغاز سال</translation>
</message>
<message>
<source>A year has the number of its end</source>
<translation>شماره هر سال، سالِ پایان آن است</translation>
</message>
<message>
<source>Month 1 is the month in which it starts</source>
<translation>ماه 1 همان ماه آغاز سال است</translation>
</message>
<message>
<source>The file's name</source>
<translation>نام فایل</translation>
</message>
<message>
<source>The folder's name</source>
<translation>نام پوشه</translation>
</message>
<message>
<source>The sheet's name</source>
<translation>نام برگه</translation>
</message>
<message>
<source>The title above each block</source>
<translation>عنوان بالای هر بخش</translation>
</message>
<message>
<source>For a table of one gauge, with no column of ids.</source>
<translation>برای جدول یک ایستگاه که ستون شناسه ندارد.</translation>
</message>
<message>
<source>Gauge id from</source>
<translation>شناسه ایستگاه از</translation>
</message>
<message>
<source>Average values that repeat a time</source>
<translation>از مقادیر هم‌زمان میانگین گرفته شود</translation>
</message>
<message>
<source>File</source>
<translation>فایل</translation>
</message>
<message>
<source>First row of data</source>
<translation>نخستین سطر داده</translation>
</message>
<message>
<source>Last row of data</source>
<translation>آخرین سطر داده</translation>
</message>
<message>
<source>Comma</source>
<translation>ویرگول</translation>
</message>
<message>
<source>Semicolon</source>
<translation>نقطه‌ویرگول</translation>
</message>
<message>
<source>Tab</source>
<translation>تب (Tab)</translation>
</message>
<message>
<source>Spaces</source>
<translation>فاصله</translation>
</message>
<message>
<source>Separator</source>
<translation>جداکننده</translation>
</message>
<message>
<source>For text in columns with no separator: the letters in each column.</source>
<translation>برای متن ستونیِ بدون جداکننده: تعداد نویسه‌های هر ستون.</translation>
</message>
<message>
<source>Fixed widths</source>
<translation>پهنای ثابت ستون‌ها</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>نشانه اعشار</translation>
</message>
<message>
<source>Encoding</source>
<translation>کدگذاری نویسه‌ها</translation>
</message>
<message>
<source>such as {example}</source>
<translation>مانند {example}</translation>
</message>
<message>
<source>Kariz: start here</source>
<translation>کاریز: از اینجا شروع کنید</translation>
</message>
<message>
<source>Try it on the sample data</source>
<translation>اجرا روی داده‌های نمونه</translation>
</message>
<message>
<source>Use my own data</source>
<translation>اجرا با داده‌های خودم</translation>
</message>
<message>
<source>Read the tutorial</source>
<translation>خواندن آموزش</translation>
</message>
<message>
<source>What do you want to know?</source>
<translation>چه می‌خواهید بدانید؟</translation>
</message>
<message>
<source>You need</source>
<translation>آنچه لازم است</translation>
</message>
<message>
<source>You get</source>
<translation>آنچه به دست می‌آید</translation>
</message>
<message>
<source>Daily flows at those gauges, as a table</source>
<translation>جدول دبی روزانه همان ایستگاه‌ها</translation>
</message>
<message>
<source>What are the flows and floods at my dam or intake?</source>
<translation>دبی و سیلاب در محل سد یا آبگیر من چقدر است؟</translation>
</message>
<message>
<source>A DEM of the basin</source>
<translation>مدل رقومی ارتفاع (DEM) حوضه</translation>
</message>
<message>
<source>The places of the flow gauges</source>
<translation>موقعیت ایستگاه‌های هیدرومتری</translation>
</message>
<message>
<source>Their daily flows, and their annual peaks if you have them</source>
<translation>دبی روزانه آن‌ها و در صورت وجود، دبی اوج سالانه</translation>
</message>
<message>
<source>The sites, or one click on the map</source>
<translation>ساختگاه‌ها، یا یک کلیک روی نقشه</translation>
</message>
<message>
<source>Two pages for each site: catchment, mean flow, regime, low flows and floods.</source>
<translation>دو صفحه برای هر ساختگاه: حوضه، دبی میانگین، رژیم، جریان کم و سیلاب.</translation>
</message>
<message>
<source>How much water is in an ungauged river?</source>
<translation>آبدهی رودخانه فاقد آمار چقدر است؟</translation>
</message>
<message>
<source>Every river with its mean or low flow and a 95% interval, and a report.</source>
<translation>دبی میانگین یا جریان کم همه رودخانه‌ها با بازه اطمینان 95 درصد، و یک گزارش.</translation>
</message>
<message>
<source>How low do the rivers fall in a dry season?</source>
<translation>دبی رودخانه‌ها در فصل خشک چقدر کم می‌شود؟</translation>
</message>
<message>
<source>Sub-catchments that each name the one downstream, as in HydroBASINS</source>
<translation>زیرحوضه‌هایی که هر یک شناسه پایین‌دست خود را دارند، مانند HydroBASINS</translation>
</message>
<message>
<source>The 7-day low flow (Q7) of every river, with a 95% interval, and a report.</source>
<translation>جریان کم 7 روزه (Q7) همه رودخانه‌ها با بازه اطمینان 95 درصد، و یک گزارش.</translation>
</message>
<message>
<source>The boundary of the area</source>
<translation>مرز منطقه</translation>
</message>
<message>
<source>How much rain falls between the gauges?</source>
<translation>بارش در نقاط فاقد ایستگاه چقدر است؟</translation>
</message>
<message>
<source>The places of the rain gauges</source>
<translation>محل ایستگاه‌های باران‌سنجی</translation>
</message>
<message>
<source>Their daily, monthly or yearly records, as a table</source>
<translation>آمار روزانه، ماهانه یا سالانه آن‌ها، در یک جدول</translation>
</message>
<message>
<source>A DEM, if you have one</source>
<translation>مدل رقومی ارتفاع (DEM)، در صورت وجود</translation>
</message>
<message>
<source>A map of mean annual rainfall with isohyets, its standard error, and a report.</source>
<translation>نقشه بارش میانگین سالانه با خطوط هم‌باران، خطای استاندارد آن و گزارش.</translation>
</message>
<message>
<source>Are there enough rain gauges, and where should they be?</source>
<translation>آیا باران‌سنج‌ها کافی‌اند و کجا باید باشند؟</translation>
</message>
<message>
<source>Rain gauges, with the totals of several years</source>
<translation>باران‌سنج‌ها با مجموع بارش چند سال</translation>
</message>
<message>
<source>Where the network falls short, which gauges to keep, move or add, and a report.</source>
<translation>نقاط ضعف شبکه، طرح ابقا، جابه‌جایی و احداث ایستگاه‌ها، و یک گزارش.</translation>
</message>
<message>
<source>How does sediment change along a river?</source>
<translation>رسوب در طول رودخانه چگونه تغییر می‌کند؟</translation>
</message>
<message>
<source>Stations on the river, with a value each</source>
<translation>ایستگاه‌های روی رودخانه، هر یک با یک مقدار</translation>
</message>
<message>
<source>The river, as lines</source>
<translation>خطوط رودخانه</translation>
</message>
<message>
<source>The value along the river, the best place for a new station, and a report.</source>
<translation>مقدار در طول رودخانه، بهترین محل ایستگاه جدید، و یک گزارش.</translation>
</message>
<message>
<source>Where is a limit likely to be crossed?</source>
<translation>کجا احتمال عبور از حد مجاز زیاد است؟</translation>
</message>
<message>
<source>Samples of soil or water, with a value each</source>
<translation>نمونه‌های خاک یا آب، هر یک با یک مقدار</translation>
</message>
<message>
<source>The threshold that matters</source>
<translation>آستانه مورد نظر</translation>
</message>
<message>
<source>A map of the probability, the area at risk, and a report.</source>
<translation>نقشه احتمال، پهنه ریسک، و یک گزارش.</translation>
</message>
<message>
<source>Does land use affect water quality, and where?</source>
<translation>آیا کاربری اراضی بر کیفیت آب اثر دارد و کجا؟</translation>
</message>
<message>
<source>Dated samples of water quality at stations</source>
<translation>نمونه‌های تاریخ‌دار کیفیت آب در ایستگاه‌ها</translation>
</message>
<message>
<source>Land-cover rasters of one or more years</source>
<translation>رسترهای کاربری اراضی برای یک یا چند سال</translation>
</message>
<message>
<source>The effect of each kind of land at each station, how sure it is, and a report.</source>
<translation>اثر هر کاربری در هر ایستگاه، میزان اطمینان آن، و یک گزارش.</translation>
</message>
<message>
<source>Upstream area or flow. Empty: the length of river upstream.</source>
<translation>مساحت بالادست یا دبی. اگر خالی بماند: طول رودخانه بالادست.</translation>
</message>
<message>
<source>Points</source>
<translation>نقاط</translation>
</message>
<message>
<source>Cross-variogram</source>
<translation>واریوگرام متقابل</translation>
</message>
<message>
<source>Rainfall of many years</source>
<translation>بارش چندساله</translation>
</message>
<message>
<source>Catchments</source>
<translation>حوضه‌ها</translation>
</message>
<message>
<source>Along a river</source>
<translation>در امتداد رودخانه</translation>
</message>
<message>
<source>All</source>
<translation>همه</translation>
</message>
<message>
<source>Layer</source>
<translation>لایه</translation>
</message>
<message>
<source>Mode</source>
<translation>حالت</translation>
</message>
<message>
<source>Direction (°)</source>
<translation>جهت (درجه)</translation>
</message>
<message>
<source>Angle tolerance (°)</source>
<translation>رواداری زاویه (درجه)</translation>
</message>
<message>
<source>Robust estimator</source>
<translation>برآوردگر مقاوم</translation>
</message>
<message>
<source>Kariz variogram</source>
<translation>کاریز: واریوگرام (نیم‌تغییرنما)</translation>
</message>
<message>
<source>Anisotropic</source>
<translation>ناهمسانگرد</translation>
</message>
<message>
<source>Add a structure</source>
<translation>افزودن ساختار</translation>
</message>
<message>
<source>Refit</source>
<translation>برازش دوباره</translation>
</message>
<message>
<source>Automatic fit</source>
<translation>برازش خودکار</translation>
</message>
<message>
<source>Undo</source>
<translation>واگرد</translation>
</message>
<message>
<source>Map</source>
<translation>نقشه</translation>
</message>
<message>
<source>Cloud</source>
<translation>ابر واریوگرام</translation>
</message>
<message>
<source>Compare models</source>
<translation>مقایسه مدل‌ها</translation>
</message>
<message>
<source>Click a pair to select its two features on the map.</source>
<translation>روی یک جفت کلیک کنید تا دو عارضه آن روی نقشه انتخاب شود.</translation>
</message>
<message>
<source>Choose a layer and a field.</source>
<translation>یک لایه و یک فیلد انتخاب کنید.</translation>
</message>
<message>
<source>Load model…</source>
<translation>باز کردن مدل…</translation>
</message>
<message>
<source>Save model…</source>
<translation>ذخیره مدل…</translation>
</message>
<message>
<source>Copy text</source>
<translation>کپی متن</translation>
</message>
<message>
<source>Export plot…</source>
<translation>ذخیره تصویر نمودار…</translation>
</message>
<message>
<source>Use in…</source>
<translation>استفاده در…</translation>
</message>
<message>
<source>The tool takes this model as known. It then weighs no trend or covariate, and allows for no gross error.</source>
<translation>ابزار این مدل را قطعی در نظر می‌گیرد؛ پس به روند و متغیرهای کمکی وزن نمی‌دهد و خطای فاحش را هم نمی‌آزماید.</translation>
</message>
<message>
<source>Change Values, and load it again.</source>
<translation>گزینه «مقادیر» را عوض کنید و دوباره آن را بارگذاری کنید.</translation>
</message>
<message>
<source>This model needs the direction of flow. Tick that first.</source>
<translation>این مدل به جهت جریان نیاز دارد. نخست آن را فعال کنید.</translation>
</message>
<message>
<source>Give either the year fields, or a rainfall field with a time field.</source>
<translation>یا فیلدهای سال‌ها را بدهید، یا یک فیلد بارش همراه با فیلد زمان.</translation>
</message>
<message>
<source>Add a layer of river lines to the project.</source>
<translation>یک لایه خطی رودخانه به پروژه اضافه کنید.</translation>
</message>
<message>
<source>Partial sill</source>
<translation>سقف جزئی</translation>
</message>
<message>
<source>Range (m)</source>
<translation>دامنه تأثیر (m)</translation>
</message>
<message>
<source>Slope</source>
<translation>شیب</translation>
</message>
<message>
<source>Exponent</source>
<translation>توان</translation>
</message>
<message>
<source>Shape</source>
<translation>شکل</translation>
</message>
<message>
<source>Smoothness ν</source>
<translation>همواری ν</translation>
</message>
<message>
<source>Azimuth (°)</source>
<translation>آزیموت (درجه)</translation>
</message>
<message>
<source>Range ratio</source>
<translation>نسبت دامنه‌ها</translation>
</message>
<message>
<source>Remove this structure</source>
<translation>حذف این ساختار</translation>
</message>
<message>
<source>Lock: keep this value when refitting</source>
<translation>قفل: این مقدار در برازش دوباره ثابت می‌ماند</translation>
</message>
<message>
<source>Drag to change the model</source>
<translation>برای تغییر مدل بکشید</translation>
</message>
<message>
<source>The model, over the same pairs</source>
<translation>مدل، روی همان جفت‌ها</translation>
</message>
<message>
<source>The model, with no confluence between</source>
<translation>مدل، برای نقاط بدون تلاقی در بین</translation>
</message>
<message>
<source>Eastward lag (m)</source>
<translation>فاصله به سوی شرق (m)</translation>
</message>
<message>
<source>Northward lag (m)</source>
<translation>فاصله به سوی شمال (m)</translation>
</message>
<message>
<source>Kriged map</source>
<translation>نقشه کریجینگ</translation>
</message>
<message>
<source>Kriged map, from {count} of the samples</source>
<translation>نقشه کریجینگ، با {count} نمونه</translation>
</message>
<message>
<source>Scores</source>
<translation>معیارها</translation>
</message>
<message>
<source>Click a model to use it.</source>
<translation>روی یک مدل کلیک کنید تا به کار رود.</translation>
</message>
</context>
</TS>
