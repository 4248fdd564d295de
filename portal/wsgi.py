from django.core.wsgi import get_wsgi_application

from portal import startup

startup.configure()
startup.prepare()
application = get_wsgi_application()
